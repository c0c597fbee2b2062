export const LIMITS = Object.freeze({
  degree: 20,
  /** The greatest product of alpha and the length of a knot interval. */
  alphaLength: 1000,
  /** Control points of one curve. */
  points: 10_000,
  /** The greatest size of any number, and 1 over the least weight or knot interval: products stay finite. */
  magnitude: 1e100,
  derivativeOrder: 100,
  /** Points that one call may produce, by sampling or on the way to a flattened curve. */
  samples: 10_000_000,
});

export const SURFACE_LIMITS = Object.freeze({
  /** Control points of one surface. */
  points: 40_000,
  /** Control points along either direction. */
  pointsAlong: 1000,
});
