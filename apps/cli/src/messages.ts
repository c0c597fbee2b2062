/** Names from files could otherwise move a terminal's cursor, forge a line or turn the text round. */
export function harmless(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** One line on standard error, which leaves standard output to the result. */
export function tell(message: string): void {
  process.stderr.write(`${harmless(message)}\n`);
}
