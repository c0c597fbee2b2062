import { type Fields, holdsMap, isFields, meansNet, type Path, type Write } from "./tree.ts";

// These mirror the reads and writes of tree.ts on a plain copy of one shape.

function parentFields(shape: unknown, path: Path): Fields | undefined {
  let node = shape;
  for (const key of path.slice(2, -1))
    node = isFields(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  return isFields(node) && holdsMap(path.slice(0, -1)) ? node : undefined;
}

export function readPlain(shape: unknown, path: Path): unknown {
  return path.length === 2 ? shape : parentFields(shape, path)?.[path.at(-1) as string];
}

/** Changes `shape` in place, and returns it or whatever replaces it. */
export function writePlain(shape: unknown, write: Write): unknown {
  if (write.path.length === 2) return write.value;
  const parent = parentFields(shape, write.path);
  const key = write.path.at(-1) as string;
  if (parent && key !== "__proto__" && meansNet(write, parent.form)) {
    if (write.value === undefined) delete parent[key];
    else parent[key] = write.value;
  }
  return shape;
}
