import { bitLength, createRandom, type Random } from '@modlift/number-theory';
import { type Arithmetic, type Coefficients, trim } from './arithmetic';
import { divide } from './division';
import { gcd } from './gcd';
import { Quotient } from './quotient';

/**
 * The factors of a monic product of distinct irreducible polynomials of one degree (Cantor and Zassenhaus 1981, with
 * the trace map). Chance affects only the time taken, so the seed is fixed.
 */
export function equalDegreeFactors<T>(ring: Arithmetic<T>, f: Coefficients<T>, degree: number): Coefficients<T>[] {
  if (f.length <= degree + 1) return f.length > 1 ? [f] : [];
  const random = createRandom(0);
  const split = (product: Coefficients<T>, image: Coefficients<T>): Coefficients<T>[] => {
    if (product.length === degree + 1) return [product];
    const residues = new Quotient(ring, product);
    const reduced = residues.reduce(image);
    const factor = properFactor(residues, reduced, degree, random);
    return [...split(factor, reduced), ...split(divide(ring, product, factor).quotient, reduced)];
  };
  return split(f, degree > 1 ? new Quotient(ring, f).frobeniusImage() : []);
}

function properFactor<T>(
  residues: Quotient<T>,
  image: Coefficients<T>,
  degree: number,
  random: Random,
): Coefficients<T> {
  const { ring, f } = residues;
  const frobenius = residues.frobenius(image, 2 * (degree - 1));
  for (;;) {
    // Modulo each irreducible factor the trace is a random constant. It is a square or not, or has trace 0 or 1 over F_2.
    const element = trim(f.slice(1).map(() => randomResidue(ring, random)));
    let trace: Coefficients<T> = element;
    for (let i = 1; i < degree; i++) trace = ring.add(frobenius(trace), element);
    const splitter =
      ring.modulus === 2n
        ? binaryTrace(residues, trace)
        : ring.subtract(residues.power(trace, ring.size >> 1n), [ring.one]);
    const factor = gcd(ring, f, splitter);
    if (factor.length > 1 && factor.length < f.length) return factor;
  }
}

/** a + a² + a⁴ + …, with k terms for a field of 2^k elements. */
function binaryTrace<T>(residues: Quotient<T>, a: Coefficients<T>): Coefficients<T> {
  let trace = a;
  for (let terms = bitLength(residues.ring.size) - 1; terms > 1; terms--) {
    trace = residues.ring.add(residues.multiply(trace, trace), a);
  }
  return trace;
}

function randomResidue<T>(ring: Arithmetic<T>, random: Random): T {
  let value = 0n;
  for (let bits = bitLength(ring.size); bits > 0; bits -= 32) value = (value << 32n) | BigInt(random.uint32());
  return ring.residue(value);
}
