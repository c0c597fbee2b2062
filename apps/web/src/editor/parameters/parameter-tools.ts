import { pullIdle } from "./pull/idle.ts";

export const PARAMETER_TOOLS = { pull: pullIdle };
