export const OPERATION_TOOLS = {};
