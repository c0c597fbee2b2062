import type { Extents } from "./extents.ts";
import { group, groups, HANDLES, type Handles, object, point, reals } from "./groups.ts";
import { APPLICATION, type Layer } from "./names.ts";
import { SPACES } from "./spaces.ts";

interface Row {
  readonly name: string;
  readonly body?: string;
  readonly handle?: string;
}

/** A table's count has 16 bits, and is only a hint. */
const GREATEST_COUNT = 32_767;
const VIEW_ASPECT = 1.5;
const VIEW_MARGIN = 1.1;

/** AutoCAD refuses a file that lacks any of these tables, or their standard rows. */
export function tables(layers: readonly Layer[], extents: Extents, handles: Handles): string {
  const table = (type: string, subclass: string, rows: readonly Row[]): string => {
    const owner = handles.take();
    const records = rows.map(
      ({ name, body = "", handle = handles.take() }) =>
        object(type, handle, owner) +
        groups([100, "AcDbSymbolTableRecord"], [100, `AcDb${subclass}TableRecord`], [2, name]) +
        (type === "BLOCK_RECORD" ? "" : group(70, 0)) +
        body,
    );
    return [
      groups([0, "TABLE"], [2, type], [5, owner], [330, HANDLES.nobody], [100, "AcDbSymbolTable"]),
      group(70, Math.min(rows.length, GREATEST_COUNT)),
      type === "DIMSTYLE" ? group(100, "AcDbDimStyleTable") : "",
      records.join(""),
      group(0, "ENDTAB"),
    ].join("");
  };
  return [
    table("VPORT", "Viewport", [{ name: "*Active", body: viewOf(extents) }]),
    table("LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"].map(solidLine)),
    table("LAYER", "Layer", layers.map(layerRow)),
    table("STYLE", "TextStyle", [{ name: "Standard", body: textStyle() }]),
    table("VIEW", "View", []),
    table("UCS", "UCS", []),
    table("APPID", "RegApp", [{ name: "ACAD" }, { name: APPLICATION }]),
    table("DIMSTYLE", "DimStyle", [{ name: "Standard" }]),
    table(
      "BLOCK_RECORD",
      "Block",
      SPACES.map(({ name, record, layout }) => ({ name, handle: record, body: group(340, layout) })),
    ),
  ].join("");
}

/** From above, so that the file opens with all of the design in sight. */
function viewOf({ min, max }: Extents): string {
  const height = VIEW_MARGIN * Math.max(max[1] - min[1], (max[0] - min[0]) / VIEW_ASPECT) || 1;
  return [
    point(10, [0, 0]),
    point(11, [1, 1]),
    point(12, [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2]),
    point(16, [0, 0, 1]),
    point(17, [0, 0, 0]),
    reals(40, height, VIEW_ASPECT),
  ].join("");
}

function solidLine(name: string): Row {
  return { name, body: groups([3, ""], [72, 65], [73, 0]) + reals(40, 0) };
}

function layerRow({ name, pen }: Layer): Row {
  return { name, body: pen.color + group(6, "Continuous") + pen.weight + group(390, HANDLES.plotStyle) };
}

function textStyle(): string {
  return reals(40, 0, 1) + reals(50, 0) + group(71, 0) + reals(42, 2.5) + groups([3, "txt"], [4, ""]);
}
