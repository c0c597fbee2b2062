import { type Command, toggleCommand } from "../commands/command.ts";
import { EXAMPLE_COMMANDS } from "../examples/example-commands.ts";
import { OVERLAY_ICONS } from "./overlay-icons.ts";

function overlay(name: keyof typeof OVERLAY_ICONS, label: string, key: string): Command {
  return toggleCommand(name, { label, group: "Mathematics", icon: OVERLAY_ICONS[name], keys: [key] });
}

export const OVERLAY_COMMANDS = {
  toggleControlPolygon: overlay("controlPolygon", "Control polygon", "1"),
  toggleConvexHull: overlay("convexHull", "Convex hull", "2"),
  toggleKnots: overlay("knots", "Knots", "3"),
  toggleCurvatureComb: overlay("curvatureComb", "Curvature comb", "4"),
  toggleInflections: overlay("inflections", "Inflections", "5"),
  togglePaths: overlay("paths", "Paths", "6"),
  toggleConstruction: overlay("construction", "Corner cutting", "7"),
  toggleBasisPlot: overlay("basisPlot", "Basis functions", "8"),
};

export const MATHEMATICS_COMMANDS = { ...OVERLAY_COMMANDS, ...EXAMPLE_COMMANDS } satisfies Record<
  string,
  Command
>;
