// Next runs this before any page's code.
import "./files/work/without-eval.ts";
import { refuseStrayDrops } from "./files/import/stray-drops.ts";

refuseStrayDrops();
