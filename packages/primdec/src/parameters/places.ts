// What the images of an ideal over finite fields tell about it. A monic basis that is defined at a place makes the quotient
// free over the local ring of that place. If the image is reduced, the quotient is regular there, and so a product of domains.
import { finiteFieldDomain } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Field, type Polynomial, PolynomialRing, primeField } from '@modlift/polynomial';
import { splitAlgorithm } from '../finite-field';
import type { Ground } from './ground';
import type { Ideal } from './ideal';

/** About five places show that a polynomial with the symmetric group is irreducible, and this many nearly always do. */
const MOST_PLACES = 24;

/** A finite field, and the value there of a polynomial in the parameters, unless the prime divides a denominator. */
interface Place {
  readonly field: Field<Residue>;
  valueAt(f: Ground): Residue | undefined;
}

function randomPlace({ field: { ring } }: Ideal, run: Run): Place {
  const prime = ring.field.characteristic === 0 ? run.nextPrime() : undefined;
  const field = (prime ? primeField(prime) : ring.field) as Field<Residue>;
  const powers = ring.variables.map(() => [field.one, field.fromRational(rational(BigInt(run.random.uint32())))]);
  function power(parameter: number, exponent: number): Residue {
    const known = powers[parameter];
    while (known.length <= exponent) known.push(field.multiply(known[known.length - 1], known[1]));
    return known[exponent];
  }
  function valueAt(f: Ground): Residue | undefined {
    let sum = field.zero;
    for (const { coefficient, monomial } of f) {
      if (prime && (coefficient as Rational).denominator % BigInt(prime) === 0n) return undefined;
      const scalar = prime ? field.fromRational(coefficient as Rational) : (coefficient as Residue);
      const term = monomial.reduce((product: Residue, e, j) => field.multiply(product, power(j, e)), scalar);
      sum = field.add(sum, term);
    }
    return sum;
  }
  return { field, valueAt };
}

/** The basis at a place, unless it has a pole there. */
function imageAt({ basis }: Ideal, { field, valueAt }: Place): Polynomial<Residue>[] | undefined {
  const image: Polynomial<Residue>[] = [];
  for (const f of basis.polynomials()) {
    const terms: Polynomial<Residue>[number][] = [];
    for (const { coefficient, monomial } of f) {
      const [above, below] = [valueAt(coefficient.numerator), valueAt(coefficient.denominator)];
      if (above === undefined || below === undefined || field.isZero(below)) return undefined;
      if (!field.isZero(above)) terms.push({ coefficient: field.divide(above, below), monomial });
    }
    image.push(terms);
  }
  return image;
}

/** The degrees of the primes of an ideal over a finite field, in grevlex, if it is radical and has dimension at most 0. */
export async function splittingOf(
  ring: PolynomialRing<Residue>,
  polynomials: readonly Polynomial<Residue>[],
  run: Run,
): Promise<number[] | undefined> {
  const parameters = { ordering: 'dp', primaries: true };
  const { facts } = await finiteFieldDomain.compute({ algorithm: splitAlgorithm, ring, polynomials, parameters }, run);
  const sizes = facts.facts ?? [];
  const isReduced = facts.dimension <= 0 && sizes.every(({ multiplicity }) => multiplicity === 1);
  return isReduced ? sizes.map(({ degree }) => degree) : undefined;
}

/** Of the degrees that a proper component might have, those that are sums of some degrees of a splitting. */
export function degreesLeftBy(splitting: readonly number[], possible?: readonly number[]): number[] {
  const sums = new Set([0]);
  for (const degree of splitting) for (const sum of [...sums]) sums.add(sum + degree);
  const total = splitting.reduce((sum, degree) => sum + degree, 0);
  return (possible ?? [...sums]).filter((degree) => degree > 0 && degree < total && sums.has(degree));
}

/** The degrees of the primes of a zero-dimensional ideal at each of a few random places, if its image there is reduced. */
export async function* splittingsOf(ideal: Ideal, run: Run): AsyncGenerator<number[]> {
  for (let left = Math.min(4 * ideal.degree, MOST_PLACES); left > 0; left--) {
    const place = randomPlace(ideal, run);
    const polynomials = imageAt(ideal, place);
    if (!polynomials) continue;
    const degrees = await splittingOf(new PolynomialRing(place.field, ideal.ring.variables), polynomials, run);
    if (degrees) yield degrees;
    // A random place of a large field is not exceptional, so the others would fail as well.
    else if (place.field.characteristic > 2 ** 20) return;
  }
}

/** True only for a radical ideal. */
export async function isRadicalAtPlaces(ideal: Ideal, run: Run): Promise<boolean> {
  return !(await splittingsOf(ideal, run).next()).done;
}

/** True only for a prime ideal: the degree of a component would be a sum of some of the degrees at every place. */
export async function isPrimeAtPlaces(ideal: Ideal, run: Run): Promise<boolean> {
  let possible: number[] | undefined;
  for await (const degrees of splittingsOf(ideal, run)) {
    possible = degreesLeftBy(degrees, possible);
    if (possible.length === 0) return true;
  }
  return false;
}
