import { CLOSE } from "@tautline/document";

const REASONS = {
  malformed: "That is not a valid y-websocket message.",
  documentTooLarge: "The document has reached its size limit. Delete something first.",
  messageTooLarge: "That message is too large.",
  tooManySockets: "There are too many connections. Try again shortly.",
  tooSlow: "You fell too far behind. Connect again to catch up.",
  presenceTooLarge: "That presence is too large.",
  tooFast: "You sent too much too quickly. Connect again to go on.",
} as const satisfies Partial<Record<keyof typeof CLOSE, string>>;

/** Why a socket is closed: its code, and a reason short enough for a close frame. */
export class Refusal extends Error {
  readonly code: number;

  constructor(cause: keyof typeof REASONS) {
    super(REASONS[cause]);
    this.code = CLOSE[cause];
  }

  /** Any other error that a frame caused means that it was malformed. */
  static of(error: unknown): Refusal {
    return error instanceof Refusal ? error : new Refusal("malformed");
  }
}
