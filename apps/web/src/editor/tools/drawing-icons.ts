import { curveIcon } from "../curves/kind-icons.ts";

export const DRAWING_ICONS = {
  through: curveIcon("through-points", "M4 19c5 0 6-3 8-7s3-7 8-7", [
    [4, 19],
    [12, 12],
    [20, 5],
  ]),
  arch: curveIcon("arch", "M4 20C6 10 8 4 12 4s6 6 8 16", [
    [4, 20],
    [20, 20],
  ]),
  hang: curveIcon("hang", "M3.5 5C5.5 14 8 19 12.5 19s6.5-5 8-11", [
    [3.5, 5],
    [20.5, 8],
  ]),
  ellipse: curveIcon("exact-ellipse", "M2 12a10 6.5 0 1 0 20 0a10 6.5 0 1 0-20 0"),
  arc: curveIcon("arc", "M3 17a9.2 9.2 0 1 1 18 0", [
    [3, 17],
    [12, 5.9],
    [21, 17],
  ]),
  hyperbola: curveIcon("hyperbola", "M3 4c8 7 8 9 0 16M21 4c-8 7-8 9 0 16"),
  line: curveIcon("line", "M5 19L19 5", [
    [5, 19],
    [19, 5],
  ]),
  polyline: curveIcon("polyline", "M3 19L9 6l6 10 6-11"),
  cycloid: curveIcon("cycloid", "M2 15c0-9 10-9 10 0c0-9 10-9 10 0M2 19h20"),
};
