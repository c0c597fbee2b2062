import {
  type Design,
  type DesignInput,
  emptyDesign,
  type Role,
  readDesign,
  writeDesign,
} from "@tautline/document";
import * as Y from "yjs";
import type { Database } from "../connection.ts";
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

export interface Projects {
  create(project: { ownerId: string; name: string; design?: DesignInput }): Promise<Project>;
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

export function createProjects(database: Database): Projects {
  return {
    // The first content is written here, once. Clients that filled an empty room would each add a copy.
    async create({ ownerId, name, design = emptyDesign() }) {
      const ydoc = new Y.Doc();
      writeDesign(ydoc, design);
      const snapshot = { create: { position: 1, update: snapshotOf(ydoc) } };
      return database.project.create({ data: { ownerId, name, logPosition: 1, snapshot }, select: PROJECT });
    },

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
