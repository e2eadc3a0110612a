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
    // Modulo each irreducible factor the trace is a random constant: zero or not if p = 2, else a square or not.
    const element = trim(f.slice(1).map(() => randomResidue(ring, random)));
    let trace: Coefficients<T> = element;
    for (let i = 1; i < degree; i++) trace = ring.add(frobenius(trace), element);
    const splitter = ring.modulus === 2n ? trace : ring.subtract(residues.power(trace, ring.modulus >> 1n), [ring.one]);
    const factor = gcd(ring, f, splitter);
    if (factor.length > 1 && factor.length < f.length) return factor;
  }
}

function randomResidue<T>(ring: Arithmetic<T>, random: Random): T {
  let value = 0n;
  for (let bits = bitLength(ring.modulus); bits > 0; bits -= 32) value = (value << 32n) | BigInt(random.uint32());
  return ring.residue(value);
}
