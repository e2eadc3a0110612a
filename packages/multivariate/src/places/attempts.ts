import { bitLength, createRandom, type Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Field, InputError, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { degreesOf, isNumberField, residuesOf } from '@modlift/polynomial/internal';
import { isRationals, splitContent } from '../terms';
import { finiteAttempt, roomyExtension } from './finite';
import type { Attempt, ImagesAt } from './place';
import { algebraicFibres, type Fibre, rationalFibres } from './primes';
import { Remaindering } from './remaindering';

/** A field of characteristic 0 as a vector space over Q. */
interface Coordinates<T> {
  readonly width: number;
  of(a: T): readonly Rational[];
  element(coordinates: Rational[]): T;
}

const rationalCoordinates: Coordinates<Rational> = { width: 1, of: (a) => [a], element: ([a]) => a };

function algebraicCoordinates(width: number): Coordinates<readonly Rational[]> {
  return { width, of: (a) => a, element: (a) => a.slice(0, a.findLastIndex((x) => x.numerator !== 0n) + 1) };
}

/** @throws InputError unless the field is Q, Q(α) or finite. */
export function checkField(field: Field<unknown>): void {
  const isFiniteField = field.characteristic !== 0 && ('residues' in field || (field.zero === 0 && !field.generator));
  if (isFiniteField || isRationals(field) || (isNumberField(field) && field.minimalPolynomial)) return;
  throw new InputError('unsupported', 'expected Q, Q(α), a finite field, or a field of rational functions');
}

/**
 * Endless attempts, for polynomials whose degree in each variable is at most the given one. Chance affects only the
 * time taken, so the seed is fixed.
 * @throws InputError unless the field is Q, Q(α) or finite.
 */
export function* attempts<T>(ring: PolynomialRing<T>, degree: number, poll: () => void): Generator<Attempt<T>, never> {
  const field: Field<unknown> = ring.field;
  const random = createRandom(0);
  checkField(field);
  if (field.characteristic !== 0) {
    const ground = residuesOf(field as Field<Residue>);
    for (let failures = 0; ; failures++) {
      yield finiteAttempt(roomyExtension(ground, degree, failures), random, poll) as Attempt<T>;
    }
  }
  const [fibres, coordinates] = (isNumberField(field)
    ? [algebraicFibres(field.minimalPolynomial, random, poll), algebraicCoordinates(field.minimalPolynomial.length - 1)]
    : [rationalFibres(random, poll), rationalCoordinates]) as unknown as [Iterator<Fibre<T>, never>, Coordinates<T>];
  for (let failures = 0; ; failures++) {
    const first = fibres.next().value;
    yield {
      place: first.places[0],
      preimages: (imagesAt, multiple) => lift({ ring, coordinates, first, fibres, failures }, imagesAt, multiple),
    };
  }
}

interface Lifting<T> {
  readonly ring: PolynomialRing<T>;
  readonly coordinates: Coordinates<T>;
  readonly first: Fibre<T>;
  readonly fibres: Iterator<Fibre<T>, never>;
  readonly failures: number;
}

/** Chinese remaindering and rational reconstruction, with a guess after each prime. */
function* lift<T>(lifting: Lifting<T>, imagesAt: ImagesAt<T>, multiple: Polynomial<T>): Generator<Polynomial<T>[]> {
  const { ring, coordinates, first, fibres, failures } = lifting;
  const denominator = isRationals(ring.field) ? splitContent(multiple as Polynomial<Rational>).integers[0] : 1n;
  let known: Remaindering[] | undefined;
  let mostBits: number | undefined;
  for (let fibre = first, misses = 0; misses < 2; fibre = fibres.next().value) {
    if (known && known[0].modulus % BigInt(fibre.prime) === 0n) continue;
    const images: Polynomial<Residue>[][] = [];
    for (const place of fibre.places) {
      const image = imagesAt(place);
      if (!image) break;
      images.push(image);
    }
    if (images.length < fibre.places.length) {
      if (!known) return;
      misses++;
      continue;
    }
    misses = 0;
    known ??= images[0].map(() => new Remaindering(coordinates.width));
    for (const [index, divisor] of known.entries()) {
      divisor.add(
        fibre,
        images.map((image) => image[index]),
      );
    }
    const guesses: Polynomial<T>[] = [];
    for (const divisor of known) {
      const terms = divisor.guess(denominator);
      if (!terms) break;
      guesses.push(
        ring.fromTerms(terms.map((term) => ({ ...term, coefficient: coordinates.element(term.coefficient) }))),
      );
    }
    if (guesses.length === known.length) yield guesses;
    // An image that is wrong spoils all later guesses.
    mostBits ??= 2 ** failures * likelyPrecision(coordinates, multiple);
    if (bitLength(known[0].modulus) > mostBits) return;
  }
}

/** Enough bits to reconstruct a divisor of f, by Gelfond's bound for integers. It is an estimate for other fields. */
function likelyPrecision<T>(coordinates: Coordinates<T>, f: Polynomial<T>): number {
  let height = 0;
  for (const { coefficient } of f) {
    for (const { numerator, denominator } of coordinates.of(coefficient)) {
      height = Math.max(height, bitLength(numerator) + bitLength(denominator));
    }
  }
  return 4 * coordinates.width * (height + degreesOf(f).reduce((sum, degree) => sum + degree) + 32);
}
