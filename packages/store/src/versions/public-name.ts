/** For a link to one version. The name of an automatic version can quote another version's, or a branch's. */
export function publicName({ name, automatic }: { name: string; automatic: boolean }): string {
  return automatic ? "Automatic version" : name;
}
