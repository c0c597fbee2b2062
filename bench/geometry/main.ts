import { printMachine } from "../report.ts";
import { benchAccuracy } from "./accuracy.ts";
import { benchMeasuring } from "./measuring.ts";
import { benchSampling } from "./sampling.ts";
import { benchScaling } from "./scaling.ts";
import { benchSurfaces } from "./surfaces.ts";

const PARTS = {
  accuracy: benchAccuracy,
  sampling: benchSampling,
  measuring: benchMeasuring,
  scaling: benchScaling,
  surfaces: benchSurfaces,
};
const chosen = process.argv.slice(2);

printMachine();
for (const [name, bench] of Object.entries(PARTS)) {
  if (chosen.length === 0 || chosen.includes(name)) bench();
}
