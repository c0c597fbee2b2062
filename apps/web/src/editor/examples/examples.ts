import { drawAirfoil } from "./airfoil.ts";
import { drawBridge } from "./bridge.ts";
import type { Example } from "./example.ts";
import { drawAlphas, drawFlowers, drawMatrixFamily, drawVases } from "./families.ts";
import { drawHyperbola } from "./hyperbola.ts";
import {
  drawCatenoid,
  drawCoolingTower,
  drawRefinedSheet,
  drawRevolvedVase,
  drawSaddleRoof,
} from "./surfaces.ts";

export const EXAMPLES = {
  bridge: {
    name: "Hanging bridge",
    description: "Exact catenary cables over a span of 100 m",
    units: "m",
    draw: drawBridge,
  },
  flowers: {
    name: "Three flowers",
    description: "One polygon, three shape matrices",
    units: "mm",
    draw: drawFlowers,
  },
  vases: {
    name: "Three vases",
    description: "One polygon, from slack to taut",
    units: "mm",
    draw: drawVases,
  },
  alphas: {
    name: "Four alphas",
    description: "One polygon at alpha 0, 2, 24 and 60",
    units: "mm",
    draw: drawAlphas,
  },
  hyperbola: {
    name: "Exact hyperbola",
    description: "Three points to a branch, and no weights",
    units: "mm",
    draw: drawHyperbola,
  },
  airfoil: {
    name: "Airfoil",
    description: "NACA 4415, fitted to its formula",
    units: "mm",
    draw: drawAirfoil,
  },
  matrices: {
    name: "Matrix family",
    description: "One entry of a shape matrix, in five steps",
    units: "mm",
    draw: drawMatrixFamily,
  },
  revolvedVase: {
    name: "Revolved vase",
    description: "One profile, turned in exact circles",
    units: "mm",
    draw: drawRevolvedVase,
  },
  catenoid: {
    name: "Catenoid",
    description: "A soap film between two rings",
    units: "mm",
    draw: drawCatenoid,
  },
  saddleRoof: {
    name: "Saddle roof",
    description: "A hyperbolic paraboloid on four posts",
    units: "m",
    draw: drawSaddleRoof,
  },
  coolingTower: {
    name: "Cooling tower",
    description: "An exact hyperboloid, 120 m high",
    units: "m",
    draw: drawCoolingTower,
  },
  refinedSheet: {
    name: "Refined T-spline",
    description: "More control points only at the peak",
    units: "mm",
    draw: drawRefinedSheet,
  },
} satisfies Record<string, Example>;
