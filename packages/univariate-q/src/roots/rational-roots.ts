import { bitLength, liftMaximalQuotient, modularInverse, type Rational, rational } from '@modlift/number-theory';
import { divideExactly } from '../exact-division';
import { rootBounds } from '../newton-polygon';
import { balance, derivative, type IntegerPolynomial, leading } from '../polynomial';
import { squareFreeImages } from '../square-free-images';

/** The rational roots of a primitive square-free f, by p-adic lifting (Loos 1983), and f without them. */
export function splitOffRationalRoots(f: IntegerPolynomial): { roots: Rational[]; rest: IntegerPolynomial } {
  const roots = f[0] ? [] : [rational(0n)];
  let rest = f[0] ? f : f.slice(1);
  if (rest.length === 1) return { roots, rest };
  const { prime, residues } = fewestRoots(rest);
  // The leading coefficient times a rational root is an integer of fewer bits than this.
  const bits = bitLength(leading(rest)) + rootBounds(rest).upper + 2;
  for (const residue of residues) {
    for (const root of candidates(rest, residue, prime, bits)) {
      const quotient = divideExactly(rest, [-root.numerator, root.denominator]);
      if (!quotient) continue;
      roots.push(root);
      rest = quotient;
      break;
    }
  }
  return { roots, rest };
}

/** A root modulo the prime that is not rational is lifted all the way in vain, so it pays to try several primes. */
function fewestRoots(f: IntegerPolynomial): { prime: number; residues: number[] } {
  const images = squareFreeImages(f);
  let best: { prime: number; residues: number[] } | undefined;
  for (let tries = 0; !best || tries < Math.min(3 * best.residues.length, 8); tries++) {
    const { ring, image } = images.next().value;
    const residues = ring.roots(image);
    if (!best || residues.length < best.residues.length) best = { prime: ring.modulus, residues };
  }
  return best;
}

/** Fractions that reduce to a simple root modulo the prime. If a rational root does, it is among them. */
function* candidates(f: IntegerPolynomial, residue: number, prime: number, bits: number): Generator<Rational> {
  const slope = derivative(f);
  const exponent = Math.ceil(bits / Math.log2(prime));
  let x = BigInt(residue);
  let modulus = BigInt(prime);
  const valueModulo = (g: IntegerPolynomial, m: bigint): bigint => g.reduceRight((sum, c) => (sum * x + c) % m, 0n);
  for (let level = 31 - Math.clz32(Math.max(exponent, 1)); level >= 0; level--) {
    const inverse = modularInverse(valueModulo(slope, modulus), modulus) as bigint;
    modulus = BigInt(prime) ** BigInt(Math.max(1, Math.ceil(exponent / 2 ** level)));
    x = (x - valueModulo(f, modulus) * inverse) % modulus;
    const lift = liftMaximalQuotient(x, modulus, 12);
    if (lift?.badFactor === 1n) yield lift.value;
  }
  yield rational(balance(leading(f) * x, modulus), leading(f));
}
