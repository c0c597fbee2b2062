import type { CurveKind } from "@tautline/geometry";
import { type Command, toolCommand } from "../commands/command.ts";
import { KIND_ICONS } from "../curves/kind-icons.ts";
import { KINDS } from "../curves/kinds.ts";

function penCommand(kind: CurveKind, key: string): Command {
  return toolCommand(kind, {
    label: KINDS[kind].label,
    icon: KIND_ICONS[kind],
    keys: [key],
    edits: true,
    shelf: "pen",
  });
}

export const DRAWING_COMMANDS = {
  spline: penCommand("ah-spline", "P"),
  bezier: penCommand("ah-bezier", "B"),
  hyperbolicBezier: penCommand("hyperbolic-bezier", "Y"),
  quasiBezier: penCommand("quasi-bezier", "Q"),
} satisfies Record<string, Command>;
