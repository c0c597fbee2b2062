import { paintAttribute, paintAttributes, pathData } from "../svg-export/path.ts";
import type { Scene } from "./scene.ts";

export async function paintWithResvg({ figures, page, background }: Scene): Promise<Uint8Array> {
  // A native module, which a bundler for the browser must not follow.
  const { renderAsync } = await import(/* webpackIgnore: true */ "@resvg/resvg-js");
  const size = `width="${page.layout.width}" height="${page.layout.height}"`;
  const paper = `<rect ${size} ${paintAttribute("fill", background)}/>`;
  const paths = figures.map(
    (figure) => `<path ${paintAttributes(figure, page)} d="${pathData(figure.subpaths, page)}"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${paper}${paths.join("")}</svg>`;
  return (await renderAsync(svg, { font: { loadSystemFonts: false }, logLevel: "off" })).asPng();
}
