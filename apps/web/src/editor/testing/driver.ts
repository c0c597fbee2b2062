import { addShape, readDesign } from "@tautline/document";
import * as Y from "yjs";
import { COMMANDS, canRun } from "../commands/commands.ts";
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
    return readDesign(this.doc).shapes.flatMap(({ curves }) => curves);
  }

  /** What the canvas shows. */
  get shown() {
    return this.editor.design.shapes.flatMap(({ curves }) => curves.map(({ curve }) => curve.spec));
  }

  send(type, point, keys = {}) {
    const { toolState, camera } = this.editor.state;
    toolState[type]?.({ point, screen: toScreen(camera, point), shift: false, ...keys });
    return this;
  }

  click(point, keys) {
    return this.send("move", point, keys).send("down", point, keys).send("up", point, keys);
  }

  drag(from, to, keys) {
    return this.send("down", from, keys).send("move", to, keys).send("up", to, keys);
  }

  run(name) {
    if (canRun(COMMANDS[name], this.editor)) COMMANDS[name].run(this.editor);
    return this;
  }
}
