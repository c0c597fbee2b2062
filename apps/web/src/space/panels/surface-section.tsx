import {
  type Direction,
  GeometryError,
  type Surface,
  type SurfaceSpec,
  surfaceArea,
} from "@tautline/geometry";
import { type ReactNode, useEffect, useState } from "react";
import { KINDS } from "../../editor/curves/kinds.ts";
import { useEditor, useEditorValue } from "../../editor/editor-context.ts";
import { Note, Section } from "../../editor/inspector/section.tsx";
import { formatNumber } from "../../ui/number-text.ts";
import { Select } from "../../ui/select.tsx";
import { editableSurface, type SelectedSurface, surfaceOf } from "../editing/choosing.ts";
import { alongOf, DIRECTIONS, isRound } from "../editing/directions.ts";
import { makingOf } from "../editing/making.ts";
import { keepStill, stillDirection } from "../editing/pulling.ts";
import { toolInSpace } from "../editing/tools.ts";
import { inSpace } from "../state.ts";
import { DirectionEdits } from "./direction-edits.tsx";
import { MakingCard } from "./making-card.tsx";
import { NetSection } from "./net-section.tsx";
import styles from "./panels.module.css";
import { SurfaceParameters } from "./surface-parameters.tsx";

/** In milliseconds. The area waits until the surface has been still for this long, so that no drag pays for it. */
const SETTLE = 250;

function Area({ surface }: { surface: Surface }): ReactNode {
  const editor = useEditor();
  const units = useEditorValue(() => editor.design.units);
  const dragging = useEditorValue(({ draft }) => draft.length > 0);
  const [measured, setMeasured] = useState<{ surface: Surface; area?: number }>();
  useEffect(() => {
    if (dragging) return;
    const timer = setTimeout(() => {
      try {
        setMeasured({ surface, area: surfaceArea(surface) });
      } catch (error) {
        if (!(error instanceof GeometryError)) throw error;
        setMeasured({ surface });
      }
    }, SETTLE);
    return () => clearTimeout(timer);
  }, [surface, dragging]);
  if (measured?.surface !== surface) return "…";
  return measured.area === undefined ? "Cannot be measured" : `${formatNumber(measured.area)} ${units}²`;
}

function describe(spec: SurfaceSpec, direction: Direction): string {
  const along = alongOf(spec, direction);
  if (along.kind !== "ah-spline") return KINDS[along.kind].label;
  return `${isRound(spec, direction) ? "Round" : along.closed ? "Closed" : "Spline"}, degree ${along.degree}`;
}

function sizeOf(spec: SurfaceSpec): string {
  return `${spec.points.length}${spec.kind === "tensor" ? ` × ${spec.points[0]?.length}` : ""} points`;
}

function KeepStill({ target }: { target: SelectedSurface }): ReactNode {
  const editor = useEditor();
  const still = useEditorValue((state) => stillDirection(state, target));
  return (
    <Select
      label="Pull changes"
      value={still ?? "neither"}
      options={[
        { value: "neither", label: "u and v" },
        { value: "v", label: "u only" },
        { value: "u", label: "v only" },
      ]}
      onChange={(next) => keepStill(editor, target, next === "neither" ? undefined : next)}
    />
  );
}

function Facts({ target }: { target: SelectedSurface }): ReactNode {
  const { surface } = target;
  const { spec } = surface;
  return (
    <Section title={spec.kind === "tensor" ? "Surface" : "T-spline"} aside={sizeOf(spec)}>
      <SurfaceParameters />
      <dl className={styles.facts}>
        {DIRECTIONS.map((direction) => (
          <div key={direction}>
            <dt>Along {direction}</dt>
            <dd>{describe(spec, direction)}</dd>
          </div>
        ))}
        <div>
          <dt>Area</dt>
          <dd>
            <Area surface={surface} />
          </dd>
        </div>
      </dl>
    </Section>
  );
}

export function SurfaceSection(): ReactNode {
  const editor = useEditor();
  const making = useEditorValue(makingOf);
  const spatial = useEditorValue(inSpace.read);
  const target = surfaceOf(useEditorValue(() => editor.onlyShape));
  const editable = useEditorValue(() => editableSurface(editor) !== undefined);
  const tool = useEditorValue(toolInSpace);
  if (making) return <MakingCard making={making} />;
  return (
    <>
      {tool === "pull" && (
        <Section title="Pull">
          <Note>Drag a surface to pull it: its control points stay put.</Note>
          {target && <KeepStill target={target} />}
        </Section>
      )}
      {tool === "refine" && (
        <Section title="Refine">
          <Note>
            Click a surface to add control points just there. It becomes a T-spline, and does not move.
          </Note>
        </Section>
      )}
      {target && <Facts target={target} />}
      {spatial && <NetSection />}
      {target && editable && <DirectionEdits key={target.shapeId} target={target} />}
    </>
  );
}
