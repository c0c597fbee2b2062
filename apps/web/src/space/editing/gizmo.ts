import { Matrix4, Object3D, Vector3 } from "three";
import { TransformControls } from "three/addons/controls/TransformControls.js";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import type { Pointing, Stage } from "../view/stage.ts";
import { gizmoMode, type SpaceMap, type Subject, subjectOf } from "./moving.ts";
import { usesGizmo } from "./tools.ts";

/** Its arrows keep about this length in pixels, whatever the window's height. */
const ARM = 80;

/** What `TransformControls` makes of a pointer event when it listens for itself. */
type Aim = Parameters<TransformControls["pointerMove"]>[0];

/** The handles on the selection. It listens to nothing itself: its owner decides which presses are its own. */
export class Gizmo {
  subject: Subject | undefined;
  readonly #stage: Stage;
  readonly #editor: EditorModel;
  readonly #controls: TransformControls;
  readonly #pivot = new Object3D();
  #inputs: unknown[] = [];

  constructor(stage: Stage, editor: EditorModel, signal: AbortSignal) {
    this.#stage = stage;
    this.#editor = editor;
    this.#controls = new TransformControls(stage.camera);
    this.#controls.setColors("#e5484d", "#30a46c", "#3b82f6", "#f5a623");
    const helper = this.#controls.getHelper();
    stage.scene.add(this.#pivot, helper);
    stage.beforeFrame(() => this.#follow());
    signal.addEventListener("abort", () => {
      stage.scene.remove(this.#pivot, helper);
      helper.dispose();
    });
  }

  /** Lights the handle under the pointer, and says whether there is one. */
  hover(event: Pointing): boolean {
    const before = this.#controls.axis;
    this.#follow();
    this.#controls.pointerHover(this.#aim(event, -1));
    if (this.#controls.axis !== before) this.#stage.invalidate();
    return this.#controls.axis !== null;
  }

  /** Takes the lit handle or, if `freely`, the selection itself, which then moves parallel to the screen. */
  grab(event: Pointing, freely: boolean): Subject | undefined {
    this.#follow();
    if (!this.subject) return undefined;
    if (freely) Object.assign(this.#controls, { mode: "translate", axis: "XYZ" });
    this.#controls.getHelper().updateMatrixWorld(true);
    this.#controls.pointerDown(this.#aim(event, 0));
    return this.subject;
  }

  /** The map from where the subject was when it was grabbed. Shift keeps to round angles and factors. */
  drag(event: Pointing & { shiftKey: boolean }): SpaceMap {
    this.#controls.setRotationSnap(event.shiftKey ? Math.PI / 12 : null);
    this.#controls.setScaleSnap(event.shiftKey ? 0.1 : null);
    this.#controls.pointerMove(this.#aim(event, -1));
    const { position, quaternion, scale } = this.#pivot;
    const back = new Matrix4().makeTranslation(new Vector3(...(this.subject as Subject).centre).negate());
    const rows = new Matrix4().compose(position, quaternion, scale).multiply(back).transpose().elements;
    this.#stage.invalidate();
    return [0, 4, 8].map((start) => rows.slice(start, start + 4)) as SpaceMap;
  }

  release(): void {
    this.#controls.pointerUp(null);
    this.#inputs = [];
    this.#stage.invalidate();
  }

  #aim({ clientX, clientY }: Pointing, button: number): Aim {
    const { left, top, width, height } = this.#stage.element.getBoundingClientRect();
    return { x: (2 * (clientX - left)) / width - 1, y: 1 - (2 * (clientY - top)) / height, button } as Aim;
  }

  #follow(): void {
    const controls = this.#controls;
    const { state } = this.#editor;
    controls.camera = this.#stage.camera;
    if (controls.dragging) return;
    const inputs = [state.selection, state.revision, state.slices, state.toolState, state.readOnly];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      this.#inputs = inputs;
      this.subject = usesGizmo(state) ? subjectOf(this.#editor) : undefined;
    }
    if (!this.subject) {
      controls.detach();
      return;
    }
    this.#pivot.position.set(...this.subject.centre);
    this.#pivot.quaternion.identity();
    this.#pivot.scale.setScalar(1);
    controls.mode = this.subject.size > 0 ? gizmoMode.read(state) : "translate";
    controls.size = (7 * ARM) / Math.max(1, this.#stage.element.clientHeight);
    controls.attach(this.#pivot).getHelper().updateMatrixWorld(true);
  }
}
