export const PARAMETER_TOOLS = {};
