import { toast } from "sonner";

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

/** Copies, and says how it went. `what` begins a sentence, as in "Editor link". */
export async function copyAndSay(what: string, text: Promise<string> | string): Promise<void> {
  const [copied] = await Promise.all([copyText(Promise.resolve(text)), text]);
  if (copied) toast.success(`${what} copied`, { id: "copied" });
  else toast.info("The clipboard is not available here. Copy the text from its field.", { id: "copied" });
}
