import { MessageCircle, MessageCircleOff, MessageCirclePlus, MessagesSquare } from "lucide-react";
import { rightPanel, toggleRightPanel } from "../editor/chrome/right-panel.ts";
import { type Command, toolCommand } from "../editor/commands/command.ts";
import { freeArea, toDesign } from "../editor/model/camera.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import {
  beginThread,
  goToThread,
  listedThreads,
  mayComment,
  openThread,
  pinsHidden,
  reveal,
  threadList,
} from "./comment-state.ts";
import { pinOnSelection } from "./pins.ts";

/** On the selected shape, or else in the middle of the view. */
function addComment(editor: EditorModel): void {
  const { camera, insets } = editor.state;
  const place = toDesign(camera, freeArea(camera, insets).middle);
  const pin = pinOnSelection(editor) ?? { place, units: editor.design.units };
  reveal(editor, pin);
  beginThread(editor, pin);
}

function goToNext(editor: EditorModel): void {
  const threads = listedThreads(editor.state);
  const index = threads.findIndex(({ id }) => id === openThread.read(editor.state));
  const next = threads[index + 1] ?? threads[0];
  if (next) goToThread(editor, next);
}

export const COMMENT_COMMANDS = {
  comment: {
    ...toolCommand("comment", { label: "Comment", icon: MessageCircle, keys: ["M"], shelf: "comment" }),
    offered: ({ state }) => mayComment.read(state),
  },
  addComment: {
    label: "Add a comment",
    group: "Project",
    icon: MessageCirclePlus,
    keys: ["Shift+M"],
    contextual: true,
    offered: ({ state }) => mayComment.read(state),
    run: addComment,
  },
  toggleComments: {
    label: "Comments",
    group: "Project",
    icon: MessagesSquare,
    keys: ["Alt+M"],
    active: ({ state }) => state.preferences.panels && rightPanel.read(state) === "comments",
    run: (editor) => toggleRightPanel(editor, "comments"),
  },
  nextThread: {
    label: "Go to the next thread",
    group: "Project",
    enabled: ({ state }) => Boolean(threadList.read(state)?.length),
    run: goToNext,
  },
  hidePins: {
    label: "Hide comment pins",
    group: "Project",
    icon: MessageCircleOff,
    keys: ["Alt+Shift+M"],
    active: ({ state }) => pinsHidden.read(state),
    run: (editor) => pinsHidden.write(editor, !pinsHidden.read(editor.state)),
  },
} satisfies Record<string, Command>;
