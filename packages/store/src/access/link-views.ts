import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { isKey } from "../keys.ts";
import { publicName } from "../versions/public-name.ts";
import { findLink } from "./links.ts";

/** What a link shows. The holder of a link to one version may learn only `linkId`, `name` and `savedAt`. */
export interface LinkView {
  linkId: string;
  projectId: string;
  /** The version's, or else the project's. */
  name: string;
  version?: { id: string; savedAt: Date };
  /** Differs whenever the design that is shown may differ. */
  revision: string;
}

export interface LinkViews {
  /** Refuses a link that has ended, as `links.open` does. */
  open(token: string): Promise<LinkView>;
  /** By the link's id, which gives no access but to its picture. A link that has ended is not found. */
  find(linkId: string): Promise<LinkView>;
}

export function createLinkViews(database: Database): LinkViews {
  async function open(token: string): Promise<LinkView> {
    const { id: linkId, projectId, versionId } = await findLink(database, token);
    if (versionId === null) {
      const project = await database.project.findUnique({
        where: { id: projectId },
        select: { name: true, logPosition: true },
      });
      if (!project) throw notFound("project");
      return { linkId, projectId, name: project.name, revision: `${projectId} ${project.logPosition}` };
    }
    const version = await database.version.findUnique({
      where: { id: versionId, projectId },
      select: { name: true, automatic: true, createdAt: true },
    });
    if (!version) throw notFound("version");
    const name = publicName(version);
    return {
      linkId,
      projectId,
      name,
      version: { id: versionId, savedAt: version.createdAt },
      revision: versionId,
    };
  }

  return {
    open,
    async find(id) {
      const link = isKey(id) && (await database.link.findUnique({ where: { id }, select: { token: true } }));
      if (!link) throw notFound("link");
      return open(link.token).catch((error: unknown) => {
        throw error instanceof StoreError ? notFound("link") : error;
      });
    },
  };
}
