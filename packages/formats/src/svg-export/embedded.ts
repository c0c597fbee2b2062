import { type DesignInput, designSchema, LIMITS } from "@tautline/document";
import crc from "crc-32";
import { DESIGN_NAMESPACE, type Survey, surveySvg } from "./survey.ts";
import { plainName } from "./xml-text.ts";

/** Programs built on libxml2, as Inkscape is, refuse a run of text of over 10 MB. */
const PART_LENGTH = 1_000_000;

/** A `metadata` element that holds the design, for an SVG that draws its shown shapes as a path each. */
export function embedDesign(design: DesignInput, svgText: string): string {
  // With neither spaces nor markup in it, the text may be indented and wrapped at will.
  const json = JSON.stringify(design).replace(
    /[<>&]|[^!-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const fingerprint = fingerprintOf(surveySvg(svgText) as Survey, json);
  const lines = [
    `<metadata><tautline:design xmlns:tautline="${DESIGN_NAMESPACE}" fingerprint="${fingerprint}">`,
  ];
  for (let at = 0; at < json.length; at += PART_LENGTH) {
    lines.push(`<tautline:part>${json.slice(at, at + PART_LENGTH)}</tautline:part>`);
  }
  return `${lines.join("\n")}\n</tautline:design></metadata>`;
}

/**
 * The design that one of our own SVG files carries, or undefined for any other file. It is "edited" if the
 * drawing was changed elsewhere or the design is damaged: then only the paths can be trusted.
 */
export function embeddedDesign(svgText: string): DesignInput | "edited" | undefined {
  if (!svgText.includes(DESIGN_NAMESPACE)) return undefined;
  const survey = surveySvg(svgText);
  if (!survey) return "edited";
  if (!survey.embedded) return undefined;
  const json = survey.embedded.parts.join("");
  if (survey.embedded.fingerprint !== fingerprintOf(survey, json)) return "edited";
  const design = parseDesign(json);
  return design && takeNames(design, survey.names) ? design : "edited";
}

function fingerprintOf({ drawn }: Survey, json: string): string {
  return (crc.str(json, drawn) >>> 0).toString(16).padStart(8, "0");
}

function parseDesign(json: string): DesignInput | undefined {
  try {
    return designSchema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** A path that was only renamed keeps its shape parameters. False if the paths are not the design's. */
function takeNames({ shapes }: DesignInput, names: Survey["names"]): boolean {
  const shown = shapes.filter((shape) => !shape.hidden && shape.unreadable === undefined);
  if (shown.length !== names.length) return false;
  for (const [at, shape] of shown.entries()) {
    const written = plainName(shape.name ?? "");
    const renamed = Object.values(names[at] ?? {})
      .map(plainName)
      .find((name) => name !== "" && name !== written);
    if (renamed) shape.name = plainName(renamed.slice(0, LIMITS.nameLength));
  }
  return true;
}
