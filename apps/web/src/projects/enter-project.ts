/**
 * The editor is always entered and left by a full page load, never by Next's router: only then
 * does the browser's warning about unsaved edits cover the Back button as well.
 */
export function projectPath(projectId: string, token?: string): string {
  return token ? `/s/${token}` : `/p/${projectId}`;
}

/** Resolves only if the browser comes back to this page, so a button can stay busy until the page is gone. */
export function leaveFor(path: string): Promise<unknown> {
  location.assign(path);
  return new Promise((resolve) => addEventListener("pageshow", resolve, { once: true }));
}

export function enterProject(projectId: string): Promise<unknown> {
  return leaveFor(projectPath(projectId));
}
