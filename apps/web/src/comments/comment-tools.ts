export const COMMENT_TOOLS = {};
