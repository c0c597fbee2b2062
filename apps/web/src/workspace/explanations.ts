import { SYNC_LIMITS } from "@tautline/document";
import type { Ending, Setback } from "../sync/ending.ts";

export type Explanation = [title: string, message: string];

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20)} MB`;
}

export const ENDINGS: Record<Ending, Explanation> = {
  "project-gone": ["This project was deleted", "Its owner deleted it."],
  "access-ended": ["Your access has ended", "This browser may no longer open the project."],
  "view-only": ["Your edits cannot be sent", "Your access changed to view only before they were saved."],
  "message-too-large": [
    "Your edits are too large to send",
    `The server takes up to ${megabytes(SYNC_LIMITS.messageBytes)} at once. Go back to the saved design, and add the work in smaller parts.`,
  ],
  "document-too-large": [
    "This project is full",
    `Your edits would take it past ${megabytes(SYNC_LIMITS.documentBytes)}. Go back to the saved design and delete some shapes, or carry on in a new project.`,
  ],
  malformed: [
    "The server could not read your edits",
    "Reload to try again. If that does not help, go back to the saved design.",
  ],
};

export const LINK_REVOKED: Explanation = [
  "This link was revoked, or has expired",
  "Ask the project’s owner for a new link to carry on.",
];

export const SETBACKS: Record<Setback, string> = {
  "too-fast": "This tab sent changes faster than the server allows. It reconnects and sends them again.",
  "too-slow": "Your connection could not keep up with the project. It reconnects and catches up.",
  "too-many-sockets":
    "The server has too many connections open. Close tabs you do not need; this one keeps trying.",
  "presence-too-large":
    "Your selection was too large to show to the others. Reconnecting; select fewer shapes if it recurs.",
  "socket-refused":
    "The server answers, but refuses a live connection. It may be full, or your network may block WebSockets. Close other tabs or try another network; this one keeps trying.",
};

export const STORAGE_FAILING =
  "This browser’s storage is full or switched off, so edits are safe only once they show as Saved.";

export function explainRefusedVisit(status: number, byLink: boolean): Explanation {
  if (byLink) {
    return [
      "This link does not work",
      "It was revoked, has expired or is incomplete, or its project was deleted. Ask the project’s owner for a new link.",
    ];
  }
  if (status === 401 || status === 403) {
    return [
      "You have no access to this project",
      "This address opens only for its owner and members. Ask the owner to invite you, or to send you a link.",
    ];
  }
  return ["Project not found", "It was deleted, or this address is incomplete."];
}
