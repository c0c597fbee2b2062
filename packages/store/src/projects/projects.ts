import {
  type Design,
  type DesignInput,
  emptyDesign,
  type Role,
  readDesign,
  writeDesign,
} from "@tautline/document";
import * as Y from "yjs";
import type { Database, Queries } from "../connection.ts";
import { notFound } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { loadDocument, snapshotOf } from "../log/log.ts";

export interface Project {
  id: string;
  name: string;
}

export interface ListedProject extends Project {
  role: Role;
  updatedAt: Date;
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
  /** A user's projects, the last changed first. */
  list(userId: string): Promise<ListedProject[]>;
  get(id: string): Promise<Project>;
  /** The design as committed. */
  design(id: string): Promise<Design>;
  rename(id: string, name: string): Promise<Project>;
  /** Ends all access to the project, but keeps its rows. */
  delete(id: string): Promise<void>;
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

    async list(userId) {
      const owned = await database.project.findMany({
        where: { ownerId: userId, deletedAt: null },
        orderBy: [{ updatedAt: "desc" }, { id: "asc" }],
        select: { ...PROJECT, updatedAt: true },
      });
      return owned.map((project) => ({ ...project, role: "owner" }));
    },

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
        await transaction.project.update({ where: { id }, data: { deletedAt: new Date() } });
      }),
  };
}
