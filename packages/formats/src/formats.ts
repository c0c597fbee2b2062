import type { Reader } from "./reading/reader.ts";
import type { WriteOptions, Writer } from "./writing/writer.ts";

export interface InputFormat {
  readonly label: string;
  readonly extensions: readonly string[];
  /** On demand, so that a program loads only the libraries that it uses. */
  load(): Promise<Reader>;
}

export interface OutputFormat {
  readonly label: string;
  /** The first is the one to give a new file. */
  readonly extensions: readonly [string, ...string[]];
  readonly mediaType: string;
  /** The options that make a difference to it. */
  readonly options: readonly (keyof WriteOptions)[];
  /** It holds only curves, so a surface becomes a wireframe, in this many dimensions. */
  readonly wireframes?: 2 | 3;
  load(): Promise<Writer>;
}

export type InputName = "tautline" | "svg" | "dxf" | "points";

export const INPUT_FORMATS: Readonly<Record<InputName, InputFormat>> = {
  tautline: {
    label: "Tautline design",
    extensions: [".tautline.json", ".json"],
    load: async () => (await import("./native/read.ts")).readNative,
  },
  svg: {
    label: "SVG",
    extensions: [".svg", ".svgz"],
    load: async () => (await import("./svg-import/read.ts")).readSvg,
  },
  dxf: {
    label: "DXF",
    extensions: [".dxf"],
    load: async () => (await import("./dxf-import/read.ts")).readDxf,
  },
  points: {
    label: "Point list",
    extensions: [".csv", ".tsv", ".txt", ".dat", ".xyz", ".pts"],
    load: async () => (await import("./points/read.ts")).readPoints,
  },
};

export type OutputName =
  "svg" | "pdf" | "png" | "dxf" | "step" | "stl" | "obj" | "glb" | "gltf" | "csv" | "tautline";

export const OUTPUT_FORMATS: Readonly<Record<OutputName, OutputFormat>> = {
  svg: {
    label: "SVG",
    extensions: [".svg"],
    mediaType: "image/svg+xml",
    options: ["units", "tolerance"],
    wireframes: 2,
    load: async () => (await import("./svg-export/write.ts")).writeSvg,
  },
  pdf: {
    label: "PDF",
    extensions: [".pdf"],
    mediaType: "application/pdf",
    options: ["units", "tolerance"],
    wireframes: 2,
    load: async () => (await import("./pdf/write.ts")).writePdf,
  },
  png: {
    label: "PNG",
    extensions: [".png"],
    mediaType: "image/png",
    options: ["pixels", "background"],
    wireframes: 2,
    load: async () => (await import("./png/write.ts")).writePng,
  },
  dxf: {
    label: "DXF",
    extensions: [".dxf"],
    mediaType: "image/vnd.dxf",
    options: ["units", "tolerance"],
    wireframes: 3,
    load: async () => (await import("./dxf-export/write.ts")).writeDxf,
  },
  step: {
    label: "STEP",
    extensions: [".step", ".stp"],
    mediaType: "model/step",
    options: ["units", "tolerance"],
    load: async () => (await import("./step/write.ts")).writeStep,
  },
  stl: {
    label: "STL",
    extensions: [".stl"],
    mediaType: "model/stl",
    options: ["units", "tolerance"],
    load: async () => (await import("./mesh/stl.ts")).writeStl,
  },
  obj: {
    label: "OBJ",
    extensions: [".obj"],
    mediaType: "model/obj",
    options: ["units", "tolerance"],
    load: async () => (await import("./mesh/obj.ts")).writeObj,
  },
  glb: {
    label: "glTF (binary)",
    extensions: [".glb"],
    mediaType: "model/gltf-binary",
    options: ["tolerance"],
    load: async () => (await import("./mesh/gltf.ts")).writeGlb,
  },
  gltf: {
    label: "glTF (JSON)",
    extensions: [".gltf"],
    mediaType: "model/gltf+json",
    options: ["tolerance"],
    load: async () => (await import("./mesh/gltf.ts")).writeGltf,
  },
  csv: {
    label: "CSV of samples",
    extensions: [".csv"],
    mediaType: "text/csv",
    options: ["units", "count", "spacing"],
    load: async () => (await import("./samples/write.ts")).writeSamples,
  },
  tautline: {
    label: "Tautline design",
    extensions: [".tautline.json", ".json"],
    mediaType: "application/json",
    options: [],
    load: async () => (await import("./native/write.ts")).writeNative,
  },
};

/** The format whose extension the file's name ends in, in any case. */
export function formatOf<Name extends string>(
  formats: Readonly<Record<Name, { readonly extensions: readonly string[] }>>,
  fileName: string,
): Name | undefined {
  const lower = fileName.toLowerCase();
  return (Object.keys(formats) as Name[]).find((name) =>
    formats[name].extensions.some((extension) => lower.endsWith(extension)),
  );
}
