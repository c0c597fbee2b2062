import { addShape, curvesOf, readDesign } from "@tautline/document";
import * as Y from "yjs";
import { canRun, runCommand } from "../commands/command.ts";
import { COMMANDS } from "../commands/commands.ts";
import { toScreen } from "../model/camera.ts";
import { EditorModel } from "../model/editor-model.ts";

/** An editor with no page, driven in the design's coordinates. */
export class Driver {
  doc = new Y.Doc();
  /** A teammate's copy, kept in step. */
  peer = new Y.Doc();
  notices = [];
  editor = new EditorModel(this.doc, (message) => this.notices.push(message));

  constructor(...specs) {
    this.doc.on("update", (update) => Y.applyUpdate(this.peer, update));
    this.peer.on("update", (update) => Y.applyUpdate(this.doc, update));
    this.editor.set({ camera: { x: 0, y: 0, zoom: 1, width: 1000, height: 800 } });
    this.ids = specs.map((spec) => addShape(this.peer, { curves: [spec] }));
  }

  /** What the document holds, without any unfinished gesture. */
  get curves() {
    return readDesign(this.doc).shapes.flatMap(curvesOf);
  }

  /** What the canvas shows. */
  get shown() {
    return this.editor.design.shapes.flatMap(({ curves }) => curves.map(({ curve }) => curve.spec));
  }

  send(type, point, keys = {}) {
    const { toolState, camera } = this.editor.state;
    toolState[type]?.({
      point,
      screen: toScreen(camera, point),
      shift: false,
      alt: false,
      mod: false,
      ...keys,
    });
    return this;
  }

  click(point, keys) {
    return this.send("move", point, keys).send("down", point, keys).send("up", point, keys);
  }

  drag(from, to, keys) {
    return this.send("down", from, keys).send("move", to, keys).send("up", to, keys);
  }

  run(name) {
    runCommand(COMMANDS[name], this.editor);
    return this;
  }

  /** A chord such as "Mod+Z". */
  press(chord) {
    const command = Object.values(COMMANDS).find(
      (one) => one.keys?.includes(chord) && canRun(one, this.editor),
    );
    if (command) runCommand(command, this.editor);
    return this;
  }

  doubleClick(point, keys) {
    return this.click(point, keys).click(point, keys).send("doubleClick", point, keys);
  }
}
