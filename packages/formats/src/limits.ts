/** What a file may hold or grow into. A design has limits of its own, in `@tautline/document`. */
export const FILE_LIMITS = Object.freeze({
  bytes: 64 * 2 ** 20,
  /** Of elements, and of references within references. */
  nesting: 256,
  /** Elements and entities, counted after `use` and INSERT are expanded. */
  elements: 1_000_000,
  /** Control points, counted after expansion, or rows of a point list. */
  points: 2_000_000,
  /** Characters that XML entities may add. */
  entityText: 16 * 2 ** 20,
});
