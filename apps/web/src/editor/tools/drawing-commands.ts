import type { CurveKind } from "@tautline/geometry";
import { ArrowUpDown, Circle, Hexagon, type LucideIcon, Pencil, Square } from "lucide-react";
import { type Command, toolCommand } from "../commands/command.ts";
import { KIND_ICONS } from "../curves/kind-icons.ts";
import { KINDS } from "../curves/kinds.ts";
import { DRAWING_ICONS } from "./drawing-icons.ts";
import { editableCable, flipSelected, hangCommand } from "./hang/rehang.ts";
import type { ToolId } from "./tools.ts";

function onShelf(
  shelf: Command["shelf"],
  tool: ToolId,
  label: string,
  icon: LucideIcon,
  key?: string,
): Command {
  return toolCommand(tool, { label, icon, keys: key ? [key] : undefined, edits: true, shelf });
}

function penCommand(kind: CurveKind, key: string): Command {
  return onShelf("pen", kind, KINDS[kind].label, KIND_ICONS[kind], key);
}

export const DRAWING_TOOL_COMMANDS = {
  spline: penCommand("ah-spline", "P"),
  bezier: penCommand("ah-bezier", "B"),
  hyperbolicBezier: penCommand("hyperbolic-bezier", "Y"),
  quasiBezier: penCommand("quasi-bezier", "Q"),
  freehand: onShelf("sketch", "freehand", "Freehand", Pencil, "F"),
  throughPoints: onShelf("sketch", "through", "Through points", DRAWING_ICONS.through, "I"),
  hang: onShelf("hang", "hang", "Hang", DRAWING_ICONS.hang, "G"),
  circle: onShelf("shape", "circle", "Circle", Circle, "O"),
  ellipse: onShelf("shape", "ellipse", "Ellipse", DRAWING_ICONS.ellipse, "Shift+O"),
  arc: onShelf("shape", "arc", "Arc", DRAWING_ICONS.arc, "A"),
  hyperbola: onShelf("shape", "hyperbola", "Hyperbola", DRAWING_ICONS.hyperbola, "J"),
  rectangle: onShelf("shape", "rectangle", "Rectangle", Square, "R"),
  line: onShelf("shape", "line", "Line", DRAWING_ICONS.line, "L"),
  polyline: onShelf("shape", "polyline", "Polyline", DRAWING_ICONS.polyline),
  regularPolygon: onShelf("shape", "polygon", "Regular polygon", Hexagon),
  cycloid: onShelf("shape", "cycloid", "Cycloid", DRAWING_ICONS.cycloid),
} satisfies Record<string, Command>;

export const DRAWING_COMMANDS = {
  ...DRAWING_TOOL_COMMANDS,
  flipCatenary: {
    label: "Flip between cable and arch",
    group: "Curve",
    icon: ArrowUpDown,
    edits: true,
    contextual: true,
    enabled: (editor) => Boolean(editableCable(editor)?.sag),
    run: flipSelected,
  },
  hangFromEnds: hangCommand(false),
  archBetweenEnds: hangCommand(true),
} satisfies Record<string, Command>;
