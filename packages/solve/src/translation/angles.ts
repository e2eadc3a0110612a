// An angle from its cosine c and sine s: θ = −i·log(c + is).
import type { Run, Task } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { type Branch, minimalPolynomial } from '@modlift/primdec';
import { type Ball, divideExactly, type IntegerPolynomial } from '@modlift/univariate-q';
import { addBalls, exactBall, negateBall, scaleBall } from '@modlift/univariate-q/internal';
import { type Coordinate, type Enclose, isReal, rationalCoordinate, roundCoordinate, signOf } from '../coordinate';
import { enclosuresOn, type Place } from '../enclosures';
import { argumentOf, logModulusOf } from './logarithm';

/** A cosine or a sine. */
export type Located = Place & Pick<Coordinate, 're' | 'im'>;

type Pair = readonly [cos: Located, sin: Located];

/** The largest denominator of a multiple of π that is looked for. */
const MOST_PARTS = 720;

const ZERO = exactBall(0n);

function realPart(ball: Ball): Ball {
  return { ...ball, im: 0n };
}

function imaginaryPart(ball: Ball): Ball {
  return { ...ball, re: ball.im, im: 0n };
}

/**
 * For θ = a + ib, Re c and Re s are cos a and sin a times cosh b. So the exact signs of these tell where a is 0 or π.
 * Any other part is transcendental (Lindemann), and so lies on no tie.
 */
function angleOf([cos, sin]: Pair, [c, s]: Enclose[], digits: number, poll: () => void): Coordinate {
  const isOnAxis = signOf(sin.re) === 0;
  const isZero = { re: isOnAxis && signOf(cos.re) > 0, im: isReal(cos) && isReal(sin) };
  if (isZero.re && isZero.im) return rationalCoordinate(rational(0n), digits);

  function attempt(bits: number): Ball | undefined {
    const [x, y] = [c(bits), s(bits)];
    const [above, along] = isOnAxis ? [exactBall(1n), ZERO] : [realPart(y), realPart(x)];
    const a = isZero.re ? ZERO : argumentOf(along, above, bits, poll);
    const [u, v] = [addBalls(realPart(x), negateBall(imaginaryPart(y))), addBalls(imaginaryPart(x), realPart(y))];
    const b = isZero.im ? ZERO : logModulusOf(u, v, bits, poll);
    return a && b && addBalls(scaleBall(a, Number(isOnAxis)), { ...b, re: 0n, im: -b.re });
  }

  const known: Map<number, Ball> = new Map();
  function enclose(bits: number): Ball {
    const ball = known.get(bits) ?? attempt(bits) ?? enclose(2 * bits);
    known.set(bits, ball);
    return ball;
  }
  return roundCoordinate({ enclose, isZero: (part) => isZero[part], mayTie: false }, digits);
}

export const angleTask: Task<Branch, { pairs: readonly Pair[]; digits: number }, Coordinate[]> = {
  name: 'solve/angles',
  run(branch, { pairs, digits }, poll) {
    const enclosureOf = enclosuresOn(branch, poll);
    return pairs.map((pair) => angleOf(pair, pair.map(enclosureOf), digits, poll));
  },
};

/** The polynomial that takes cos θ to cos nθ. */
function chebyshev(n: number): bigint[] {
  let [previous, current] = [[1n], [0n, 1n]];
  for (let k = 1; k < n; k++)
    [previous, current] = [current, [0n, ...current].map((c, i) => 2n * c - (previous[i] ?? 0n))];
  return current;
}

/** θ is a multiple of π/q if cos qθ = ±1, and the digits tell which. */
async function multipleOfPi(
  angle: Coordinate,
  cosine: () => Promise<IntegerPolynomial>,
): Promise<Rational | undefined> {
  if (!isReal(angle) || angle.exact) return undefined;
  const turns = angle.nearest.re / Math.PI;
  for (let q = 1; q <= MOST_PARTS; q++) {
    const p = Math.round(turns * q);
    if (Math.abs(turns - p / q) > 1e-14) continue;
    const [constant, ...rest] = chebyshev(q);
    const holds = p !== 0 && divideExactly([constant - (p % 2 === 0 ? 1n : -1n), ...rest], await cosine());
    return holds ? rational(BigInt(p), BigInt(q)) : undefined;
  }
  return undefined;
}

/** The angles with these cosines and sines on a branch. Their real parts lie in (−π, π]. */
export async function anglesOf(
  branch: Branch,
  pairs: readonly Pair[],
  digits: number,
  run: Run,
): Promise<Coordinate[]> {
  const angles = await run.execute('roots', angleTask, branch, { pairs, digits });
  const known: Map<number, IntegerPolynomial> = new Map();
  for (const [index, [{ variable }]] of pairs.entries()) {
    const multiple = await multipleOfPi(angles[index], async () => {
      const f = known.get(variable) ?? (await minimalPolynomial(branch, variable, run));
      known.set(variable, f);
      return f;
    });
    if (multiple) angles[index] = { ...angles[index], multipleOfPi: multiple };
  }
  return angles;
}
