import { type Differences, powerOfTwo, type Wide } from './wide';

/** One node bᵢ of the secular equation 1 + Σ wⱼ/(x − bⱼ) = 0, whose solutions are the roots of the polynomial. */
export interface SecularNode {
  readonly weight: Wide;
  /** The node's unit of length is 2^scale, at most the distance to any other. */
  readonly scale: number;
  /** Present if the node is to move. */
  readonly differences: Differences | undefined;
}

/** The rounding errors of a sum are about this much of its terms. */
const noise = 2 ** -47;
const mostSweeps = 60;

/** Runs Aberth's iteration in doubles until rounding stops it. Returns how far each node should move, in its own unit. */
export function solveSecular(nodes: readonly SecularNode[], poll?: () => void): { re: Float64Array; im: Float64Array } {
  const equation: Equation = {
    weightRe: Float64Array.from(nodes, ({ weight }) => weight.re),
    weightIm: Float64Array.from(nodes, ({ weight }) => weight.im),
    weightExponents: Int32Array.from(nodes, ({ weight }) => weight.exponent),
    scales: Int32Array.from(nodes, ({ scale }) => scale),
    re: new Float64Array(nodes.length),
    im: new Float64Array(nodes.length),
  };
  let moving = nodes.flatMap(({ differences, weight, scale }, i) => {
    if (!differences) return [];
    const sizes = differences.exponents.map((exponent, j) => (j === i ? 0 : equation.weightExponents[j] - exponent));
    return [{ i, differences, size: sizes.reduce((a, b) => Math.max(a, b), weight.exponent - scale) }];
  });
  for (let sweep = 0; sweep < mostSweeps && moving.length > 0; sweep++) {
    poll?.();
    moving = moving.filter(({ i, differences, size }) => aberthStep(equation, i, differences, size));
  }
  return equation;
}

interface Equation {
  readonly weightRe: Float64Array;
  readonly weightIm: Float64Array;
  readonly weightExponents: Int32Array;
  readonly scales: Int32Array;
  /** The offsets d of the approximations x = b + d from their nodes. */
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/**
 * Moves one approximation, and tells whether it should move again. With R = 1 + Σ wⱼ/(x − bⱼ) over j ≠ i, the polynomial
 * is φ·Π(x − bⱼ) with φ = wᵢ + d·R. Aberth's step is φ/(R + d·R′ + φ·P), where P = Σ 1/(x − bⱼ) − 1/(x − xⱼ).
 * R and φ are divided by 2^size, which keeps them in range.
 */
function aberthStep(equation: Equation, i: number, differences: Differences, size: number): boolean {
  const { weightRe, weightIm, weightExponents, scales, re, im } = equation;
  const { re: apartRe, im: apartIm, exponents } = differences;
  const dRe = re[i];
  const dIm = im[i];
  const scale = scales[i];
  let rRe = powerOfTwo(-size);
  let rIm = 0;
  let magnitude = rRe;
  let slopeRe = 0;
  let slopeIm = 0;
  let pRe = 0;
  let pIm = 0;
  for (let j = 0; j < re.length; j++) {
    if (j === i) continue;
    const exponent = exponents[j];
    const own = powerOfTwo(scale - exponent);
    const yRe = apartRe[j] + own * dRe;
    const yIm = apartIm[j] + own * dIm;
    const inverseNorm = 1 / (yRe * yRe + yIm * yIm);
    const factor = powerOfTwo(weightExponents[j] - exponent - size) * inverseNorm;
    const termRe = factor * (weightRe[j] * yRe + weightIm[j] * yIm);
    const termIm = factor * (weightIm[j] * yRe - weightRe[j] * yIm);
    rRe += termRe;
    rIm += termIm;
    magnitude += Math.abs(termRe) + Math.abs(termIm);
    const poleRe = own * inverseNorm * yRe;
    const poleIm = -own * inverseNorm * yIm;
    slopeRe -= termRe * poleRe - termIm * poleIm;
    slopeIm -= termRe * poleIm + termIm * poleRe;
    const other = powerOfTwo(scales[j] - exponent);
    const zRe = yRe - other * re[j];
    const zIm = yIm - other * im[j];
    const repulsion = own / (zRe * zRe + zIm * zIm);
    pRe += poleRe - repulsion * zRe;
    pIm += poleIm + repulsion * zIm;
  }
  const weight = powerOfTwo(weightExponents[i] - scale - size);
  const phiRe = weight * weightRe[i] + dRe * rRe - dIm * rIm;
  const phiIm = weight * weightIm[i] + dRe * rIm + dIm * rRe;
  const distance = Math.hypot(dRe, dIm);
  if (Math.hypot(phiRe, phiIm) <= noise * (weight + distance * magnitude)) return false;
  const belowRe = rRe + (dRe * slopeRe - dIm * slopeIm) + (phiRe * pRe - phiIm * pIm);
  const belowIm = rIm + (dRe * slopeIm + dIm * slopeRe) + (phiRe * pIm + phiIm * pRe);
  const below = Math.hypot(belowRe, belowIm);
  const stepRe = (phiRe * (belowRe / below) + phiIm * (belowIm / below)) / below;
  const stepIm = (phiIm * (belowRe / below) - phiRe * (belowIm / below)) / below;
  const length = Math.hypot(stepRe, stepIm);
  if (!Number.isFinite(length)) return false;
  // A node that has far to go gets there in stages, so that no square overflows.
  const damping = Math.min(1, 2 ** 200 / length);
  re[i] -= damping * stepRe;
  im[i] -= damping * stepIm;
  return damping === 1 && length > noise * distance;
}
