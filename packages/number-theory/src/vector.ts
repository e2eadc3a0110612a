import { liftErrorTolerant } from './error-tolerant';
import { gcd, lcm } from './gcd';
import { modulo } from './integer';
import { cancel, type Rational } from './rational';

/**
 * Lifts every residue as `liftErrorTolerant` does, or gives undefined if one fails. `badFactor` is the lcm of theirs.
 * An entry whose denominator divides that of the earlier ones costs a few multiplications, and no run of Euclid.
 * @throws RangeError if the modulus is not positive.
 */
export function liftVector(
  residues: readonly bigint[],
  modulus: bigint,
): { values: Rational[]; badFactor: bigint } | undefined {
  const values: Rational[] = [];
  let badFactor = 1n;
  let shared = 1n;
  let room = modulus - 1n;
  let numerators: bigint[] = [];
  for (const residue of residues) {
    const product = modulo(residue * shared, modulus);
    const numerator = 2n * product > modulus ? product - modulus : product;
    // (numerator, shared) lies in the lattice, and all its vectors this short give the same fraction.
    if (numerator * numerator < room) {
      numerators.push(numerator);
      continue;
    }
    const lift = liftErrorTolerant(residue, modulus);
    if (!lift) return undefined;
    appendFractions(values, numerators, shared);
    numerators = [];
    values.push(lift.value);
    badFactor = lcm(badFactor, lift.badFactor);
    const own = lift.value.denominator * lift.badFactor;
    shared = lcm(shared, own);
    if (shared * shared >= modulus) shared = own;
    room = modulus - shared * shared;
  }
  appendFractions(values, numerators, shared);
  return { values, badFactor };
}

/** Whatever cancels in one fraction divides the gcd of the denominator with the product of all numerators. */
function appendFractions(values: Rational[], numerators: readonly bigint[], denominator: bigint): void {
  const product = numerators.reduce((sofar, numerator) => (numerator ? (sofar * numerator) % denominator : sofar), 1n);
  const suspect = gcd(product, denominator);
  for (const numerator of numerators) {
    values.push(cancel(numerator, denominator, numerator ? gcd(numerator, suspect) : denominator));
  }
}
