export type ValueType = "text" | "double" | "byte" | "int16" | "int32" | "int64" | "chunk";

const RANGES: readonly [first: number, last: number, type: ValueType][] = [
  [10, 59, "double"],
  [60, 79, "int16"],
  [90, 99, "int32"],
  [110, 149, "double"],
  [160, 169, "int64"],
  [170, 179, "int16"],
  [210, 239, "double"],
  [270, 289, "int16"],
  [290, 299, "byte"],
  [310, 319, "chunk"],
  [370, 389, "int16"],
  [400, 409, "int16"],
  [420, 429, "int32"],
  [440, 459, "int32"],
  [460, 469, "double"],
  [1004, 1004, "chunk"],
  [1010, 1059, "double"],
  [1060, 1070, "int16"],
  [1071, 1071, "int32"],
];

const TYPES = Array.from(
  { length: 1072 },
  (_, code) => RANGES.find(([first, last]) => code >= first && code <= last)?.[2],
);

export const COMMENT = 999;

export function typeOfGroup(code: number): ValueType {
  return TYPES[code] ?? "text";
}
