/**
 * Copies text that may still be on its way, since Safari allows a write only during the click itself.
 * False if there is no clipboard to be had, as on plain http at any address but localhost.
 */
export async function copyText(text: Promise<string>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
    return true;
  } catch {
    return false;
  }
}
