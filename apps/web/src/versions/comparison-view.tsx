import { compareDesigns, type Design } from "@tautline/document";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { DesignView } from "../viewing/design-view.tsx";
import { findings, staged } from "./history-state.ts";
import { collectInSlices } from "./in-slices.ts";
import { useLiveSnapshot } from "./live-snapshot.ts";

interface ComparisonViewProps {
  before: Design;
  /** The live design, if it is left out. */
  after: Design | undefined;
}

function part(design: Design, keep: (id: string) => boolean): Design {
  return { ...design, shapes: design.shapes.filter(({ id }) => keep(id)) };
}

/** Draws two designs over each other, and tells the panel how they differ. */
export function ComparisonView({ before, after: fixed }: ComparisonViewProps): ReactNode {
  const editor = useEditor();
  const insets = useEditorValue((state) => state.insets);
  const shapeId = useEditorValue((state) => staged.read(state)?.shapeId);
  const [busy, setBusy] = useState(true);
  const live = useLiveSnapshot(busy || fixed !== undefined);
  const after = fixed ?? live;
  // As text, so that the layers of the earlier design last while the same shapes differ.
  const [compared, setCompared] = useState<{ after: Design; ids: string }>();
  const listed = useRef(false);

  useEffect(() => {
    setBusy(true);
    return collectInSlices(compareDesigns(before, after), (differences, done) => {
      // Once there is a whole list, it stays until the next one is whole.
      if (done || !listed.current) findings.write(editor, { differences, done });
      if (!done) return;
      listed.current = true;
      setCompared({ after, ids: JSON.stringify(differences.map(({ id }) => id)) });
      setBusy(false);
    });
  }, [editor, before, after]);

  const ids = compared?.ids;
  const drawn = compared?.after ?? after;
  const differs = useMemo(() => {
    const known = ids === undefined ? undefined : new Set<string>(JSON.parse(ids));
    return (id: string): boolean => known?.has(id) ?? true;
  }, [ids]);
  const same = useMemo(() => part(before, (id) => !differs(id)), [before, differs]);
  const older = useMemo(() => part(before, differs), [before, differs]);
  const newer = useMemo(() => part(drawn, differs), [drawn, differs]);

  return (
    <DesignView
      label="Comparison"
      insets={insets}
      focus={shapeId ? [shapeId] : undefined}
      layers={[
        { design: same, tint: "ink", faint: true },
        { design: newer, tint: "guide-blue" },
        { design: older, tint: "guide-orange", dashed: true },
      ]}
    />
  );
}
