import type { ReactNode } from "react";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { adjust } from "../adjusting.ts";
import { showGhosts } from "../ghosts.ts";
import { setTension, setTypedAlpha, tensionGhosts, tensionOf } from "./tension.ts";
import { TensionSlider } from "./tension-slider.tsx";

/** The slider and the alpha of whatever is selected. It needs only an `EditorContext`. */
export function TensionControl(): ReactNode {
  const editor = useEditor();
  const tension = useEditorValue(() => tensionOf(editor));
  if (!tension) return null;
  const { targets } = tension;
  const curves = targets.map(({ curve }) => curve);
  return (
    <TensionSlider
      label="Tension"
      name="Alpha"
      tension={tension}
      onSlide={(next) => adjust(editor, curves, (draft) => setTension(draft, targets, next))}
      onType={(typed) => editor.apply((draft) => setTypedAlpha(draft, targets, typed))}
      whileInHand={() => showGhosts(editor, () => tensionGhosts(editor))}
    />
  );
}
