import type { Extents } from "./extents.ts";
import { group, groups, HANDLES, type Handles, object, point, reals } from "./groups.ts";

/** Every drawing has these two, each as a block, a block record and a layout that point to one another. */
export const SPACES = [
  { name: "*Model_Space", tab: "Model", record: HANDLES.modelSpace, layout: HANDLES.modelLayout },
  { name: "*Paper_Space", tab: "Layout1", record: HANDLES.paperSpace, layout: HANDLES.paperLayout },
] as const;

type Space = (typeof SPACES)[number];

const A3 = [420, 297] as const;
const MODEL_LAYOUT_FLAG = 1024;

/** Declares the types of object that are not built into the format. */
export function classes(): string {
  const names = {
    ACDBDICTIONARYWDFLT: "AcDbDictionaryWithDefault",
    ACDBPLACEHOLDER: "AcDbPlaceHolder",
    LAYOUT: "AcDbLayout",
  };
  return Object.entries(names)
    .map(
      ([type, name]) =>
        groups([0, "CLASS"], [1, type], [2, name], [3, "ObjectDBX Classes"]) +
        groups([90, 0], [91, 0], [280, 0], [281, 0]),
    )
    .join("");
}

export function blocks(handles: Handles): string {
  return SPACES.map(({ name, record }) => {
    const entity = (type: string, subclass: string): string =>
      object(type, handles.take(), record) +
      group(100, "AcDbEntity") +
      (record === HANDLES.paperSpace ? group(67, 1) : "") +
      groups([8, "0"], [100, subclass]);
    return (
      entity("BLOCK", "AcDbBlockBegin") +
      groups([2, name], [70, 0]) +
      point(10, [0, 0, 0]) +
      groups([3, name], [1, ""]) +
      entity("ENDBLK", "AcDbBlockEnd")
    );
  }).join("");
}

export function objects(extents: Extents): string {
  const { nobody, root, layouts, plotStyles, plotStyle } = HANDLES;
  return [
    object("DICTIONARY", root, nobody),
    dictionary({ ACAD_GROUP: HANDLES.groups, ACAD_LAYOUT: layouts, ACAD_PLOTSTYLENAME: plotStyles }),
    object("DICTIONARY", HANDLES.groups, root),
    dictionary({}),
    object("DICTIONARY", layouts, root),
    dictionary(Object.fromEntries(SPACES.map(({ tab, layout }) => [tab, layout]))),
    object("ACDBDICTIONARYWDFLT", plotStyles, root),
    dictionary({ Normal: plotStyle }),
    groups([100, "AcDbDictionaryWithDefault"], [340, plotStyle]),
    object("ACDBPLACEHOLDER", plotStyle, plotStyles),
    ...SPACES.map((space, order) => layoutOf(space, order, extents)),
  ].join("");
}

function dictionary(entries: Record<string, string>): string {
  const listed = Object.entries(entries).map(([name, handle]) => groups([3, name], [350, handle]));
  return groups([100, "AcDbDictionary"], [281, 1]) + listed.join("");
}

function layoutOf({ tab, record, layout }: Space, order: number, { min, max }: Extents): string {
  const isModel = record === HANDLES.modelSpace;
  return [
    object("LAYOUT", layout, HANDLES.layouts),
    groups([100, "AcDbPlotSettings"], [1, ""], [2, "none_device"], [4, ""], [6, ""]),
    // Margins, the paper, its origin and window, and a scale of 1 to 1.
    reals(40, 0, 0, 0, 0, ...A3, 0, 0, 0, 0),
    reals(140, 0, 0, 1, 1),
    groups([70, isModel ? MODEL_LAYOUT_FLAG : 0], [72, 1], [73, 0], [74, isModel ? 1 : 5], [7, ""], [75, 16]),
    reals(147, 1, 0, 0),
    groups([100, "AcDbLayout"], [1, tab], [70, 1], [71, order]),
    // Limits, base point, extents, elevation and axes.
    point(10, [0, 0]),
    point(11, A3),
    point(12, [0, 0, 0]),
    point(14, isModel ? min : [0, 0, 0]),
    point(15, isModel ? max : [0, 0, 0]),
    reals(146, 0),
    point(13, [0, 0, 0]),
    point(16, [1, 0, 0]),
    point(17, [0, 1, 0]),
    groups([76, 0], [330, record]),
  ].join("");
}
