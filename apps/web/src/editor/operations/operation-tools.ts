import { addPointsIdle } from "../points/add-tool.ts";
import { splitIdle } from "./split-tool.ts";

export const OPERATION_TOOLS = { split: splitIdle, "add-points": addPointsIdle };
