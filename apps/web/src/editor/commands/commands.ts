import { COMMENT_COMMANDS } from "../../comments/comment-commands.ts";
import { FILE_COMMANDS } from "../../files/file-commands.ts";
import { SURFACE_COMMANDS } from "../../space/surface-commands.ts";
import { SPACE_VIEW_COMMANDS } from "../../space/view-commands.ts";
import { VERSION_COMMANDS } from "../../versions/version-commands.ts";
import { CHROME_COMMANDS } from "../chrome/chrome-commands.ts";
import { LAYER_COMMANDS } from "../layers/layer-commands.ts";
import { MATHEMATICS_COMMANDS } from "../mathematics/mathematics-commands.ts";
import { OPERATION_COMMANDS } from "../operations/operation-commands.ts";
import { PARAMETER_COMMANDS } from "../parameters/parameter-commands.ts";
import { SELECTION_COMMANDS } from "../selection/selection-commands.ts";
import { DRAWING_COMMANDS } from "../tools/drawing-commands.ts";
import type { Command } from "./command.ts";
import { GESTURE_COMMANDS } from "./gesture-commands.ts";
import { VIEW_COMMANDS } from "./view-commands.ts";

/** Everything that a key, a button, a menu or the palette can do. Of those on one key, the first that can run does. */
export const COMMANDS = {
  ...SPACE_VIEW_COMMANDS,
  ...SURFACE_COMMANDS,
  ...GESTURE_COMMANDS,
  ...OPERATION_COMMANDS,
  ...SELECTION_COMMANDS,
  ...PARAMETER_COMMANDS,
  ...DRAWING_COMMANDS,
  ...LAYER_COMMANDS,
  ...VIEW_COMMANDS,
  ...MATHEMATICS_COMMANDS,
  ...FILE_COMMANDS,
  ...VERSION_COMMANDS,
  ...COMMENT_COMMANDS,
  ...CHROME_COMMANDS,
} satisfies Record<string, Command>;
