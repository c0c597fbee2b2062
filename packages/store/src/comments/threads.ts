import type { Units } from "@tautline/document";
import type { Queries } from "../connection.ts";
import { notFound } from "../errors.ts";
import { isKey } from "../keys.ts";

export interface Pin {
  place: [number, number] | [number, number, number];
  units: Units;
  shape?: { id: string; curve: number; share: number; across?: number; offset?: [number, number] };
}

interface Authorship {
  /** Null once the account has gone. */
  author: { name: string; color: string } | null;
  /** The reader wrote it. Users' ids are never told. */
  mine: boolean;
  createdAt: Date;
}

export interface ThreadSummary extends Authorship {
  id: string;
  pin: Pin;
  excerpt: string;
  replies: number;
  /** Changes whenever a comment is added, edited or deleted. */
  revision: string;
  resolved: { at: Date; by: string | null } | null;
}

export interface Thread extends ThreadSummary {
  comments: (Authorship & { id: string; text: string; editedAt: Date | null })[];
}

interface Row extends Pick<ThreadSummary, "id" | "excerpt" | "replies" | "revision" | "createdAt"> {
  pin: string;
  authorId: string | null;
  author: Authorship["author"];
  resolvedAt: Date | null;
  resolvedBy: string | null;
}

const EXCERPT_LENGTH = 160;

/** Newest first. Every open page asks again after each change, so this holds no whole comment. */
export async function summarise(
  queries: Queries,
  projectId: string,
  readerId: string | undefined,
  onlyId: string | null = null,
): Promise<ThreadSummary[]> {
  const rows = await queries.$queryRaw<Row[]>`
    SELECT thread.id, thread.pin, thread."resolvedAt", resolver.name AS "resolvedBy",
      opening.excerpt, opening."authorId", opening."createdAt", whole.replies, whole.revision,
      (SELECT json_build_object('name', name, 'color', color) FROM "User" WHERE id = opening."authorId") AS author
    FROM "Thread" thread
    CROSS JOIN LATERAL (
      SELECT CASE WHEN length(text) > ${EXCERPT_LENGTH}::int
          THEN left(text, ${EXCERPT_LENGTH}::int) || '…' ELSE text END AS excerpt,
        "authorId", "createdAt", sequence
      FROM "Comment" WHERE "threadId" = thread.id ORDER BY sequence LIMIT 1
    ) opening
    CROSS JOIN LATERAL (
      SELECT count(*)::int - 1 AS replies,
        left(md5(concat(count(*), '/', max(sequence), '/', sum(extract(epoch FROM "editedAt")))), 12) AS revision
      FROM "Comment" WHERE "threadId" = thread.id
    ) whole
    LEFT JOIN "User" resolver ON resolver.id = thread."resolvedById"
    WHERE thread."projectId" = ${projectId} AND (${onlyId}::text IS NULL OR thread.id = ${onlyId})
    ORDER BY opening.sequence DESC`;
  return rows.map(({ pin, authorId, resolvedAt, resolvedBy, ...rest }) => ({
    ...rest,
    pin: JSON.parse(pin) as Pin,
    mine: authorId === readerId,
    resolved: resolvedAt && { at: resolvedAt, by: resolvedBy },
  }));
}

export async function findSummary(
  queries: Queries,
  projectId: string,
  threadId: string,
  readerId: string | undefined,
): Promise<ThreadSummary> {
  const [summary] = isKey(threadId) ? await summarise(queries, projectId, readerId, threadId) : [];
  if (!summary) throw notFound("thread");
  return summary;
}

export async function readThread(
  queries: Queries,
  projectId: string,
  threadId: string,
  readerId: string | undefined,
): Promise<Thread> {
  // The summary first: a revision older than the comments costs one more request, a newer one hides a change.
  const summary = await findSummary(queries, projectId, threadId, readerId);
  const comments = await queries.comment.findMany({
    where: { threadId },
    orderBy: { sequence: "asc" },
    select: {
      id: true,
      text: true,
      createdAt: true,
      editedAt: true,
      authorId: true,
      author: { select: { name: true, color: true } },
    },
  });
  return {
    ...summary,
    comments: comments.map(({ authorId, ...comment }) => ({ ...comment, mine: authorId === readerId })),
  };
}
