// An extension of the prime field is one more variable, with its minimal polynomial as one more equation.
import { basisIn, domainOf, inOrderingOf } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Restriction } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { residueField } from '@modlift/number-theory/internal';
import { dimensionAndDegree, type Field, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { fieldModulo, modulusOf } from '@modlift/polynomial/internal';
import type { Poly, Ring } from './cells/cell';
import type { Ideal } from './ideal';

/** An ideal in the user's ring. */
export interface Raised<T> {
  readonly basis: LazyPolynomials<T>;
  readonly dimension: number;
  readonly degree: number;
}

export interface OverPrimeField<T> {
  readonly ring: Ring;
  readonly generators: readonly Poly[];
  lower(f: Polynomial<T>): Poly;
  raise(ideal: Ideal): Promise<Raised<T>>;
}

type Down<T> = Pick<Restriction<T, unknown>, 'relations' | 'down'> & { readonly field: Field<unknown> };

/** The domain of a finite field keeps it whole, but the generic fibre takes only parameters over a prime field. */
async function wayDown<T>(ring: PolynomialRing<T>, run: Run): Promise<Down<T>> {
  const modulus = modulusOf(ring.field);
  if (typeof modulus !== 'object') {
    const restriction: Restriction<T, unknown> = (await domainOf(ring.field, run)).restrict(ring);
    return { ...restriction, field: restriction.ring.field };
  }
  const { prime, minimalPolynomial } = modulus;
  const field = fieldModulo(prime < 2 ** 31 ? Number(prime) : { prime, minimalPolynomial: [0n, 1n] });
  const spell = (digits: readonly bigint[], monomial: readonly number[]): Poly =>
    digits.flatMap((digit, power) =>
      digit ? { coefficient: field.fromRational(rational(digit)), monomial: [...monomial, power] } : [],
    );
  const { presentation } = residueField(modulus);
  return {
    field,
    relations: [
      spell(
        minimalPolynomial,
        ring.variables.map(() => 0),
      ),
    ],
    down: (f) => f.flatMap(({ coefficient, monomial }) => spell(presentation.digits(coefficient as bigint), monomial)),
  };
}

/** The same ideal over Q or F_p, in grevlex. Its primes and primary components correspond to those over the ring's field. */
export async function overPrimeField<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
): Promise<OverPrimeField<T>> {
  const { field, variables } = ring;
  const graded = new PolynomialRing(field, variables);
  async function raised(basis: LazyPolynomials<T>): Promise<Raised<T>> {
    const { dimension, degree } = dimensionAndDegree(basis.leadingMonomials, variables.length);
    return { basis: await inOrderingOf(ring, basis, run), degree: Number(degree), dimension };
  }
  const { generator } = field;
  if (!generator) {
    const raise = ({ lazy }: Ideal): Promise<Raised<T>> => raised(lazy as LazyPolynomials<T>);
    const lower = (f: Polynomial<T>): Poly => graded.fromTerms(f);
    return { ring: graded as Ring, generators: generators.map(lower), lower, raise };
  }
  const { field: ground, relations, down } = await wayDown(ring, run);
  const larger = new PolynomialRing(ground, [...variables, generator.name]);
  const scalar = (c: unknown): T =>
    field.fromRational(ground.characteristic ? rational(BigInt(c as number | bigint)) : (c as Rational));
  const up = (f: Poly): Polynomial<T> =>
    graded.fromTerms(
      f.map(({ coefficient, monomial }) => {
        const factors = new Array<T>(monomial[variables.length]).fill(generator.value);
        return {
          coefficient: factors.reduce((a, b) => field.multiply(a, b), scalar(coefficient)),
          monomial: monomial.slice(0, -1),
        };
      }),
    );
  return {
    ring: larger,
    generators: [...generators.map(down), ...relations].map((f) => larger.fromTerms(f)),
    lower: (f) => larger.fromTerms(down(f)),
    raise: async ({ basis }) => raised(await basisIn(graded, basis.map(up), run)),
  };
}
