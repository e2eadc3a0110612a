import { createRandom, gcd } from '@modlift/number-theory';
import { decomposeModulo } from '@modlift/primdec';
import { type CurveModulo, onChart } from './curve';

/** Four or five sections usually suffice, as that many random permutations share no size of an invariant set. */
const ATTEMPTS = 30;

/**
 * Looks for a quick proof that a curve without isolated points is absolutely irreducible. In a reduced hyperplane
 * section, the degree of a component is a sum of degrees of points. If no proper one fits all sections, the curve is
 * irreducible, and the number of its conjugate components divides the degree of each point. False proves nothing.
 */
export function sectionsShowIrreducible(curve: CurveModulo): boolean {
  const { field, variableCount, poll } = curve.space;
  const { degree } = curve.space.sizeOf(curve.basis);
  const random = createRandom(field.size);
  const trivial = 1n | (1n << BigInt(degree));
  let possible = (2n << BigInt(degree)) - 1n;
  let conjugates = BigInt(degree);
  for (let attempt = 0; attempt < ATTEMPTS && (possible !== trivial || conjugates > 1n); attempt++) {
    const { space, basis } = onChart(curve, variableCount - 1 - (attempt % variableCount));
    const { ring } = space;
    const parts = [ring.constant(field.one), ...ring.variables.map((name) => ring.variable(name))];
    const hyperplane = ring.fromTerms(parts.flatMap((part) => ring.scale(part, field.random(random))));
    const section = space.groebner(basis, [hyperplane]);
    if (space.sizeOf(section).dimension !== 0) continue;
    const degrees = decomposeModulo(ring, section, { poll, primaries: false }).map((point) => BigInt(point.degree));
    if (degrees.reduce((sum, part) => sum + part, 0n) !== BigInt(degree)) continue;
    possible &= degrees.reduce((sums, part) => sums | (sums << part), 1n);
    conjugates = degrees.reduce((divisor, part) => gcd(divisor, part), conjugates);
  }
  return possible === trivial && conjugates === 1n;
}
