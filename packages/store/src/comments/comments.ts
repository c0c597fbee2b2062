import type { Access } from "../access/authorize.ts";
import type { Database, Queries } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { isKey } from "../keys.ts";
import { findSummary, type Pin, readThread, summarise, type Thread, type ThreadSummary } from "./threads.ts";

const MOST_THREADS = 2_000;
const MOST_REPLIES = 500;

interface ThreadKey {
  projectId: string;
  threadId: string;
}

interface CommentKey extends ThreadKey {
  commentId: string;
}

export interface Comments {
  list(projectId: string, readerId?: string): Promise<ThreadSummary[]>;
  get(key: ThreadKey, readerId?: string): Promise<Thread>;
  start(projectId: string, authorId: string, first: { pin: Pin; text: string }): Promise<Thread>;
  /** Anybody may resolve or reopen. Only the first comment's author may move the pin. */
  change(
    key: ThreadKey,
    userId: string | undefined,
    change: { resolved?: boolean; pin?: Pin },
  ): Promise<Thread>;
  deleteThread(key: ThreadKey): Promise<void>;
  /** A resolved thread takes replies too, so that one written meanwhile is not lost. It opens again. */
  reply(key: ThreadKey, authorId: string, text: string): Promise<Thread>;
  edit(key: CommentKey, userId: string | undefined, text: string): Promise<Thread>;
  /** Others' replies stay. A thread goes with its last comment. */
  delete(key: CommentKey, by: Pick<Access, "role" | "userId">): Promise<void>;
}

async function authorOf(
  queries: Queries,
  { projectId, threadId, commentId }: CommentKey,
): Promise<string | null> {
  const comment =
    isKey(threadId) &&
    isKey(commentId) &&
    (await queries.comment.findFirst({
      where: { id: commentId, thread: { id: threadId, projectId } },
      select: { authorId: true },
    }));
  if (!comment) throw notFound("comment");
  return comment.authorId;
}

export function createComments(database: Database): Comments {
  /** A project's writes take turns, so that limits hold and no reply lands in a thread that is going. */
  function write<Result>(
    projectId: string,
    work: (transaction: Queries) => Promise<Result>,
  ): Promise<Result> {
    return database.$transaction(async (transaction) => {
      await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`comments/${projectId}`}, 0))`;
      const result = await work(transaction);
      await announce(transaction, projectId, "comments");
      return result;
    });
  }

  return {
    list: (projectId, readerId) => summarise(database, projectId, readerId),

    get: ({ projectId, threadId }, readerId) => readThread(database, projectId, threadId, readerId),

    start: (projectId, authorId, { pin, text }) =>
      write(projectId, async (transaction) => {
        if ((await transaction.thread.count({ where: { projectId } })) >= MOST_THREADS) {
          const most = MOST_THREADS.toLocaleString("en-GB");
          throw new StoreError(
            "conflict",
            `A project holds at most ${most} threads. Its owner can delete some.`,
          );
        }
        const { id } = await transaction.thread.create({
          data: { projectId, pin: JSON.stringify(pin), comments: { create: { authorId, text } } },
        });
        return readThread(transaction, projectId, id, authorId);
      }),

    change: ({ projectId, threadId }, userId, { resolved, pin }) =>
      write(projectId, async (transaction) => {
        const thread = await findSummary(transaction, projectId, threadId, userId);
        const where = { id: threadId };
        if (pin) {
          if (!thread.mine) throw new StoreError("forbidden", "Only a thread's author may move its pin.");
          await transaction.thread.update({ where, data: { pin: JSON.stringify(pin) } });
        }
        if (resolved !== undefined && resolved !== (thread.resolved !== null)) {
          const data = resolved
            ? { resolvedAt: new Date(), resolvedById: userId }
            : { resolvedAt: null, resolvedById: null };
          await transaction.thread.update({ where, data });
        }
        return readThread(transaction, projectId, threadId, userId);
      }),

    deleteThread: ({ projectId, threadId }) =>
      write(projectId, async (transaction) => {
        await findSummary(transaction, projectId, threadId, undefined);
        await transaction.thread.delete({ where: { id: threadId } });
      }),

    reply: ({ projectId, threadId }, authorId, text) =>
      write(projectId, async (transaction) => {
        if ((await findSummary(transaction, projectId, threadId, authorId)).replies >= MOST_REPLIES) {
          throw new StoreError("conflict", `A thread holds at most ${MOST_REPLIES} replies. Start another.`);
        }
        await transaction.thread.update({
          where: { id: threadId },
          data: { resolvedAt: null, resolvedById: null, comments: { create: { authorId, text } } },
        });
        return readThread(transaction, projectId, threadId, authorId);
      }),

    edit: (key, userId, text) =>
      write(key.projectId, async (transaction) => {
        if ((await authorOf(transaction, key)) !== userId) {
          throw new StoreError("forbidden", "Only a comment's author may edit it.");
        }
        await transaction.comment.updateMany({
          where: { id: key.commentId, text: { not: text } },
          data: { text, editedAt: new Date() },
        });
        return readThread(transaction, key.projectId, key.threadId, userId);
      }),

    delete: (key, { role, userId }) =>
      write(key.projectId, async (transaction) => {
        if ((await authorOf(transaction, key)) !== userId && role !== "owner") {
          throw new StoreError("forbidden", "Only a comment's author and the project's owner may delete it.");
        }
        await transaction.comment.delete({ where: { id: key.commentId } });
        await transaction.thread.deleteMany({ where: { id: key.threadId, comments: { none: {} } } });
      }),
  };
}
