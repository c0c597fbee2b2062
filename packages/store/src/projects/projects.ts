import { type Design, type DesignInput, emptyDesign, readDesign, writeDesign } from "@tautline/document";
import * as Y from "yjs";
import type { Database, Queries } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { loadDocument, snapshotOf } from "../log/log.ts";
import { type Filter, type ListedProject, listProjects } from "./listing.ts";
import { type Listing, type Page, pageOf } from "./paging.ts";

export interface Project {
  id: string;
  name: string;
}

export interface NewProject {
  ownerId: string;
  name: string;
  design?: DesignInput;
  /** In place of `design`: a document that holds it already, as one Yjs update. */
  snapshot?: Uint8Array;
}

export interface Projects {
  create(project: NewProject): Promise<Project>;
  /** A user's own and shared projects, the last changed first. */
  list(userId: string, filter?: Filter): Promise<ListedProject[]>;
  page(userId: string, listing: Listing & { filter: Filter }): Promise<Page>;
  get(id: string): Promise<Project>;
  /** The design as committed. */
  design(id: string): Promise<Design>;
  rename(id: string, name: string): Promise<Project>;
  /** Moves it to the bin: all access ends, and all its rows stay. */
  delete(id: string): Promise<void>;
  /** Takes it out of the bin, if it is there. */
  restore(id: string): Promise<void>;
  /** Refuses a project that is not in the bin. */
  deleteForEver(id: string): Promise<void>;
}

const PROJECT = { id: true, name: true } as const;

function encode(design: DesignInput = emptyDesign()): Uint8Array {
  const ydoc = new Y.Doc();
  writeDesign(ydoc, design);
  return snapshotOf(ydoc);
}

/** The first content is written here, once. Clients that filled an empty room would each add a copy. */
export async function createProject(
  queries: Queries,
  { ownerId, name, design, snapshot = encode(design) }: NewProject,
): Promise<Project> {
  const first = { create: { position: 1, update: snapshot as Uint8Array<ArrayBuffer> } };
  return queries.project.create({
    data: { ownerId, name, logPosition: 1, snapshot: first },
    select: PROJECT,
  });
}

export function createProjects(database: Database): Projects {
  return {
    create: (project) => createProject(database, project),

    list: (userId, filter = "all") => listProjects(database, userId, filter),

    page: async (userId, listing) => pageOf(await listProjects(database, userId, listing.filter), listing),

    async get(id) {
      const project = await database.project.findUnique({ where: { id, deletedAt: null }, select: PROJECT });
      if (!project) throw notFound("project");
      return project;
    },

    design: async (id) => readDesign((await loadDocument(database, id)).ydoc),

    rename: (id, name) =>
      database.$transaction(async (transaction) => {
        await announce(transaction, id, "project");
        return transaction.project.update({
          where: { id },
          data: { name, updatedAt: new Date() },
          select: PROJECT,
        });
      }),

    delete: (id) =>
      database.$transaction(async (transaction) => {
        await announce(transaction, id, "access");
        await transaction.project.updateMany({ where: { id }, data: { deletedAt: new Date() } });
      }),

    async restore(id) {
      const { count } = await database.project.updateMany({ where: { id }, data: { deletedAt: null } });
      if (count === 0) throw notFound("project");
    },

    async deleteForEver(id) {
      // One statement, so that a project which is restored meanwhile is safe.
      const count =
        await database.$executeRaw`DELETE FROM "Project" WHERE id = ${id} AND "deletedAt" IS NOT NULL`;
      if (count === 0) throw new StoreError("conflict", "Only a project in the bin can be deleted for ever.");
    },
  };
}
