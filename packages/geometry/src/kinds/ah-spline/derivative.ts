import { binomials } from "../../bernstein/binomial.ts";
import { GeometryError } from "../../error.ts";
import { checkResultDegree } from "../degree.ts";
import { project, type Row, scaleRow, slopeRow, weightOf } from "../net.ts";
import { bezierForm, type Piece, piecesOf } from "./bezier-form.ts";
import { chainLike } from "./chain.ts";
import { conicWeight } from "./conic.ts";
import { isPolynomial } from "./nurbs.ts";
import {
  lengthOf,
  multiplicityAt,
  pieceAlpha,
  type Spline,
  type Stretch,
  spanIndices,
  toNet,
  toStretch,
} from "./stretch.ts";

export function splineDerivative(net: Spline): Spline {
  if (net.rational) return rationalDerivative(net);
  const stretch = toStretch(net);
  const { degree, intervals, rows } = stretch;
  const masses = degree === 1 ? intervals.map(lengthOf) : bezierForm(intervals, degree).masses[degree - 2];
  // Slope `i` belongs to the lower function that starts on interval `i + 1`. At a jump that function is 0.
  const slopes = rows.slice(1).map((row, i) => slopeRow(rows[i], row, masses[i + 1] || 1));
  if (degree === 1 || (degree === 2 && !intervals.every(isPolynomial))) {
    return chainLike(lowPieces(stretch, slopes), net);
  }
  // Each function that is 0 is dropped, and so is the first of its empty intervals.
  const lowered = {
    degree: degree - 1,
    intervals: intervals.slice(1, -1).filter((_, i) => i >= slopes.length || masses[i + 1] > 0),
    rows: slopes.filter((_, i) => masses[i + 1] > 0),
  };
  return toNet(lowered, net);
}

/**
 * No curve has degree 0, and one of degree 1 is a polyline, which the functions of a non-zero alpha are not.
 * These derivatives therefore keep the degree of their curve.
 */
function lowPieces(stretch: Stretch, slopes: readonly Row[]): Piece[] {
  const { degree, intervals } = stretch;
  return spanIndices(stretch).map((index) => {
    const interval = intervals[index];
    const [first, last] = [slopes[index - degree], slopes[index - 1]];
    const sum = first.map((value, axis) => value + last[axis]);
    const middle = scaleRow(sum, 0.5 / conicWeight(pieceAlpha(interval)) ** 2);
    const smoothness = degree - 1 - multiplicityAt(intervals, index);
    return { interval, rows: degree === 1 ? [first, last] : [first, middle, last], smoothness };
  });
}

function rationalDerivative(net: Spline): Spline {
  if (net.rows.every((row) => weightOf(row) === weightOf(net.rows[0]))) {
    return splineDerivative({ ...net, rows: net.rows.map(project), rational: false });
  }
  const pieces = piecesOf(toStretch(net));
  if (!pieces.every(({ interval }) => isPolynomial(interval))) {
    const reason = "no kind of curve holds the square of their denominator";
    throw new GeometryError(
      "weights",
      `must be equal for the derivative of a curve with an alpha: ${reason}`,
    );
  }
  checkResultDegree(2 * net.spec.degree, "the derivative of this rational curve");
  const heaviest = net.rows.reduce((most, row) => Math.max(most, weightOf(row)), 0);
  // Differencing a piece's own points instead would lose most digits on a short interval.
  const slopes = piecesOf(toStretch(splineDerivative({ ...net, rational: false })));
  return chainLike(
    pieces.map((piece, i) => quotientPiece(piece, slopes[i].rows, heaviest)),
    net,
  );
}

/** The quotient rule on a polynomial piece and its homogeneous derivative, with weights measured in `unit`. */
function quotientPiece({ interval, rows, smoothness }: Piece, slopes: readonly Row[], unit: number): Piece {
  const degree = rows.length - 1;
  // With their binomial factors, Bernstein coefficients multiply like those of powers.
  const [values, rates] = [rows, slopes].map((list) =>
    list.map((row, i) => scaleRow(row, binomials(list.length - 1)[i] / unit)),
  );
  const last = rows[0].length - 1;
  const sums = Array.from({ length: 2 * degree + 1 }, () => rows[0].map(() => 0));
  values.forEach((value, i) => {
    for (let j = 0; j <= degree; j++) sums[i + j][last] += value[last] * values[j][last];
    rates.forEach((rate, j) => {
      for (let axis = 0; axis < last; axis++) {
        const term = rate[axis] * value[last] - value[axis] * rate[last];
        // Adding it twice raises the numerator to the denominator's degree.
        for (let k = 0; k <= values.length - rates.length; k++) sums[i + j + k][axis] += term;
      }
    });
  });
  const raised = sums.map((sum, k) => scaleRow(sum, 1 / binomials(2 * degree)[k]));
  return { interval, rows: raised, smoothness: smoothness - 1 };
}
