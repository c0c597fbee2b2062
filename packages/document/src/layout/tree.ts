import * as Y from "yjs";
import * as z from "zod";

/**
 * The document is a tree of Y.Maps whose leaves are plain values:
 *
 *     meta                        "version", "units"
 *     shapes / ID                 "name", "order", "placement", "style/FIELD", ...   see shape.ts
 *     shapes / ID / curves / N    "form", "point/ID", "alpha", ...                   see net.ts
 *     shapes / ID / surface       "form", "point/N", "alpha/u", ...                  see surface-net.ts
 *
 * The path alone says where a map stands, so a subtree is plain JSON to everything but this file.
 */
export type Path = readonly string[];
export type Fields = Record<string, unknown>;

export const writeSchema = z.object({
  path: z.array(z.string()).min(2).max(5).readonly(),
  /** Absent to delete. */
  value: z.unknown().optional(),
  /** For a write inside a control net: the net that it was meant for. It is void in any other. */
  curveId: z.string().optional(),
});
export type Write = z.infer<typeof writeSchema>;

function isNet(path: Path): boolean {
  return path.length === (path[2] === "surface" ? 3 : 4);
}

export function holdsMap(path: Path): boolean {
  if (path[0] !== "shapes") return false;
  return (
    path.length === 2 || (path[2] === "curves" ? path.length <= 4 : path[2] === "surface" && isNet(path))
  );
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function shapesOf(doc: Y.Doc): Y.Map<unknown> {
  return doc.getMap("shapes");
}

export function metaOf(doc: Y.Doc): Y.Map<unknown> {
  return doc.getMap("meta");
}

function parentMap(doc: Y.Doc, path: Path): Y.Map<unknown> | undefined {
  let node: unknown = doc.getMap(path[0]);
  for (const key of path.slice(1, -1)) node = node instanceof Y.Map ? node.get(key) : undefined;
  return node instanceof Y.Map ? node : undefined;
}

/** What does not belong at its path becomes null, so nesting of any depth costs nothing to read. */
function toPlain(node: unknown, path: Path): unknown {
  if (node === undefined) return undefined;
  if (!holdsMap(path)) return toLeaf(node);
  if (!(node instanceof Y.Map)) return null;
  const fields: Fields = {};
  const leavesOnly = isNet(path);
  node.forEach((child, key) => {
    if (key !== "__proto__") fields[key] = leavesOnly ? toLeaf(child) : toPlain(child, [...path, key]);
  });
  return fields;
}

function toLeaf(node: unknown): unknown {
  return node instanceof Y.AbstractType || node instanceof Y.Doc ? null : node;
}

function toShared(value: unknown, path: Path): unknown {
  if (!holdsMap(path) || !isFields(value)) return value;
  return new Y.Map(Object.entries(value).map(([key, child]) => [key, toShared(child, [...path, key])]));
}

/** The value at `path`. Its maps are fresh copies; its leaves are shared and must not be changed. */
export function readPath(doc: Y.Doc, path: Path): unknown {
  return toPlain(parentMap(doc, path)?.get(path.at(-1) as string), path);
}

export function meansNet(write: Write, form: unknown): boolean {
  return write.curveId === undefined || (isFields(form) && form.id === write.curveId);
}

/** False once the shape is gone or the control net has been replaced. */
export function canWrite(doc: Y.Doc, write: Write): boolean {
  const parent = parentMap(doc, write.path);
  return parent !== undefined && meansNet(write, parent.get("form"));
}

export function applyWrite(doc: Y.Doc, { path, value }: Write): void {
  const parent = parentMap(doc, path);
  const key = path.at(-1) as string;
  if (value === undefined) parent?.delete(key);
  else parent?.set(key, toShared(value, path));
}

/** The ids of the shapes that a batch of deep events on `shapes` concerns. */
export function changedShapeIds(events: Y.YEvent<Y.AbstractType<unknown>>[]): Set<string> {
  const ids = new Set<string>();
  for (const event of events) {
    const [id] = event.path;
    if (id !== undefined) ids.add(String(id));
    else if (event instanceof Y.YMapEvent)
      for (const key of event.keysChanged) if (key !== null) ids.add(key);
  }
  return ids;
}
