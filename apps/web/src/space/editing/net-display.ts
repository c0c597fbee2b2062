import type { Point3 } from "@tautline/geometry";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { netSelection } from "../state.ts";
import type { Stage } from "../view/stage.ts";
import { chosenPoints, shownNets } from "./choosing.ts";
import { Marks, paint, place } from "./marks.ts";
import { pullGuides } from "./pulling.ts";

/** On a net of more points than this, the dots are smaller. */
const CROWDED = 400;

/** Runs `update` when any of the inputs is another object than it was the last time. */
function whenChanged(): (inputs: unknown[], update: () => void) => void {
  let last: unknown[] = [];
  return (inputs, update) => {
    if (inputs.some((input, index) => input !== last[index])) update();
    last = inputs;
  };
}

function segmentsOf(line: readonly Point3[]): Point3[] {
  return line.slice(1).flatMap((point, index) => [line[index] as Point3, point]);
}

/** Draws the control net, faint where a surface hides it, and the paths of a pulled point. */
export function displayNets(stage: Stage, editor: EditorModel, signal: AbortSignal): void {
  const marks = new Marks(stage.scene, signal);
  const edges = [marks.lines({ opacity: 0.14, through: true }), marks.lines({ opacity: 0.5 })];
  const [hidden, rims, cores] = [
    marks.dots(6, { opacity: 0.4, through: true }),
    marks.dots(10),
    marks.dots(6),
  ];
  const [halos, chosenDots] = [marks.dots(15, { through: true }), marks.dots(11, { through: true })];
  const paths = { u: marks.lines({ through: true }), v: marks.lines({ through: true }) };
  const grip = marks.dots(10, { through: true });
  const [onNet, onChoice, onGuides, onTheme] = [whenChanged(), whenChanged(), whenChanged(), whenChanged()];

  stage.beforeFrame(() => {
    const { state, onlyShape } = editor;
    const { palette } = stage;
    onTheme([palette], () => {
      paint([...edges, hidden], palette.ink);
      paint([rims, chosenDots], palette.accent);
      paint([cores, halos], palette.surface);
      paint([paths.u, grip], palette["guide-orange"]);
      paint([paths.v], palette["guide-pink"]);
    });
    onNet([onlyShape], () => {
      const nets = shownNets(editor);
      const all = nets.flatMap(({ points }) => points);
      const scale = all.length > CROWDED ? 0.6 : 1;
      [hidden.material.size, rims.material.size, cores.material.size] = [6 * scale, 10 * scale, 6 * scale];
      place([hidden, rims, cores], all);
      place(
        edges,
        nets.flatMap((net) => net.edges.flat().map((index) => net.points[index] as Point3)),
      );
    });
    onChoice([onlyShape, netSelection.read(state)], () => {
      const chosen = chosenPoints(editor);
      place([halos, chosenDots], chosen?.indices.map((index) => chosen.net.points[index] as Point3) ?? []);
    });
    const guides = pullGuides(state);
    onGuides([guides], () => {
      place([paths.u], segmentsOf(guides?.paths.u ?? []));
      place([paths.v], segmentsOf(guides?.paths.v ?? []));
      place([grip], guides ? [guides.grip] : []);
    });
  });
}
