/** A tensor of cubic splines over a wavy grid. */
export const sheet = (rows, columns, u = {}, v = {}) => ({
  kind: "tensor",
  u: { kind: "ah-spline", degree: 3, ...u },
  v: { kind: "ah-spline", degree: 3, ...v },
  points: Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => [10 * i, 10 * j, (i * i + 3 * j * j + i * j) % 7]),
  ),
});
