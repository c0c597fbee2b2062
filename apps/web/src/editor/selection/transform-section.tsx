import { Link2, Unlink2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../ui/button.tsx";
import { NumberField } from "../../ui/number-field.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { LengthField } from "../inspector/length-field.tsx";
import { Section } from "../inspector/section.tsx";
import { repeatUnderWay } from "../tools/select/repeating.ts";
import { type Axis, along } from "./arrange.ts";
import { ARRANGE_COMMANDS } from "./arrange-commands.ts";
import { useHeldValue } from "./held-value.ts";
import { placeIn, rotation, scaling, sizeOf, translation } from "./placements.ts";
import { RepeatSection } from "./repeat-section.tsx";
import styles from "./selection.module.css";
import { type Subject, subjectOf, transformSelection } from "./subject.ts";

const AXES: readonly Axis[] = [0, 1];
const MOST_POINTS_MEASURED_LIVE = 200;

const { mirrorAcross, mirrorDown, repeat, ...ALIGNMENTS } = ARRANGE_COMMANDS;

function isLarge(subject: Subject | undefined): boolean {
  if (!subject) return false;
  return (
    subject.count > MOST_POINTS_MEASURED_LIVE || subject.controlPoints().length > MOST_POINTS_MEASURED_LIVE
  );
}

function Fields(): ReactNode {
  const editor = useEditor();
  const readOnly = useEditorValue((state) => state.readOnly);
  const [proportional, setProportional] = useState(false);
  // Measuring a large selection on each frame would slow the drag, so its numbers wait for the release.
  const subject = useHeldValue(
    () => subjectOf(editor),
    ({ draft, marquee }, last) => (draft.length > 0 || marquee !== undefined) && isLarge(last),
  );
  if (!subject) return null;
  const [corner, size] = [placeIn(subject.box(), [0, 0]), sizeOf(subject.box())];
  const { units } = editor.design;

  function move(axis: Axis, to: number): void {
    transformSelection(editor, (box) => translation(along(axis, to - placeIn(box, [0, 0])[axis])));
  }

  function resize(axis: Axis, to: number): void {
    if (to <= 0) throw new Error("Enter more than 0");
    transformSelection(editor, (box) => {
      const factor = to / sizeOf(box)[axis];
      return scaling(placeIn(box, [0, 0]), along(axis, factor, proportional ? factor : 1));
    });
  }

  return (
    <Section
      title="Transform"
      aside={subject.kind === "points" ? `${subject.count} points, ${units}` : units}
    >
      <div className={styles.grid}>
        {AXES.map((axis) => (
          <LengthField
            key={axis}
            label={axis === 0 ? "X" : "Y"}
            aria-label={axis === 0 ? "Left X" : "Bottom Y"}
            value={corner[axis]}
            readOnly={readOnly}
            onCommit={(to) => move(axis, to)}
          />
        ))}
        {AXES.map((axis) => (
          <LengthField
            key={axis}
            label={axis === 0 ? "W" : "H"}
            value={size[axis]}
            readOnly={readOnly}
            disabled={size[axis] === 0}
            onCommit={(to) => resize(axis, to)}
          />
        ))}
        {!readOnly && (
          <>
            <NumberField
              label="Rotate by °"
              value={0}
              onCommit={(degrees) => transformSelection(editor, (box) => rotation(placeIn(box), degrees))}
            />
            <div className={styles.buttons}>
              <IconButton
                label="Keep proportions"
                pressed={proportional}
                onClick={() => setProportional(!proportional)}
              >
                {proportional ? <Link2 /> : <Unlink2 />}
              </IconButton>
              <CommandButton command={mirrorAcross} />
              <CommandButton command={mirrorDown} />
              <CommandButton command={repeat} />
            </div>
          </>
        )}
      </div>
      {!readOnly && subject.count > 1 && (
        <div className={styles.buttons}>
          {Object.values(ALIGNMENTS).map((command) => (
            <CommandButton key={command.label} command={command} />
          ))}
        </div>
      )}
    </Section>
  );
}

export function TransformSection(): ReactNode {
  const repeating = useEditorValue(repeatUnderWay);
  return repeating ? <RepeatSection repeat={repeating} /> : <Fields />;
}
