import { ApiError } from "../errors.ts";
import type { Services } from "../route.ts";

/** What is made from the committed design must not lack edits that people already see. */
export async function commitLiveEdits(rooms: Services["rooms"], projectId: string): Promise<void> {
  try {
    await rooms.flush(projectId);
  } catch {
    throw new ApiError("unavailable", "The latest edits could not be saved yet. Try again shortly.");
  }
}
