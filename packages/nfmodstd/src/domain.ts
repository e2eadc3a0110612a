import {
  type DivisionProblem,
  findNonzeroRemainder,
  type LazyPolynomials,
  type NonzeroRemainder,
} from '@modlift/modstd';
import {
  type Algorithm,
  type Answer,
  basisSignature,
  type Domain,
  lazyList,
  liftedDomain,
  type Question,
  rationalDomain,
  reduceAll,
  signatureOf,
  standardBasis,
} from '@modlift/modstd/internal';
import { type Run, type Task, tasksOf } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { InputError, type NumberField, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { univariateRing } from '@modlift/univariate';
import { factorOverRationals, type IntegerPolynomial } from '@modlift/univariate-q';
import { atFactors } from './at-factors';
import { liftedPolynomials } from './image';
import { PrimeSieve } from './prime-sieve';
import { restrict } from './restriction';
import type { AlgebraicNumber } from './system';

type Ring = PolynomialRing<AlgebraicNumber>;
type Polynomials = readonly Polynomial<AlgebraicNumber>[];

/** The shared algorithm, with the name and the signatures by which checkpoints over Q(α) know it. */
export const numberFieldBasis: typeof standardBasis = {
  name: 'basis',
  compute: standardBasis.compute,
  signature(found) {
    const support = found.bases?.[0].support;
    return basisSignature(support?.lengths.length ? `${signatureOf(support)};` : '', found);
  },
};

export const leastFactorTask: Task<readonly Rational[], undefined, IntegerPolynomial> = {
  name: 'nfmodstd/least-factor',
  run: (f, _, poll) => factorOverRationals(f, { poll }).factors[0].factor,
};

/** What a worker must serve to run an algorithm over number fields. */
export function numberFieldTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return tasksOf(atFactors(algorithm));
}

/** The leading monomials of a monic basis are free of t, so the minimal polynomial brings no S-pair of its own. */
function divideOverRationals(
  ring: Ring,
  { basis, dividends = [], pairs }: DivisionProblem<AlgebraicNumber>,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const { ring: adjoined, relations, down } = restrict(ring);
  const divisors = [...basis.map((g) => down(ring.monic(g))), ...relations];
  return findNonzeroRemainder(adjoined, { basis: divisors, dividends: dividends.map(down), pairs }, run);
}

function liftedNumberField({ minimalPolynomial }: NumberField): Domain<AlgebraicNumber> {
  const degree = minimalPolynomial.length - 1;
  return liftedDomain<AlgebraicNumber>({
    standardBasis: numberFieldBasis,
    problemOf({ algorithm }, input) {
      const sieve = new PrimeSieve(minimalPolynomial);
      const system = { ...input, minimalPolynomial };
      return { algorithm: atFactors(algorithm, degree), input: system, drawPrime: (random) => sieve.draw(random) };
    },
    polynomialsOf: (ring, lifted) => liftedPolynomials(ring, degree, lifted),
    findNonzeroRemainder: divideOverRationals,
    reduce(values, prime) {
      const [f, ...others] = [minimalPolynomial, ...values].map((value) => reduceAll(value, prime));
      if (!f || others.includes(undefined)) return undefined;
      const ring = univariateRing(prime);
      const [root] = ring.roots([...f]);
      return root === undefined ? undefined : others.map((value) => ring.evaluate([...(value ?? [])], root));
    },
    restrict: (ring) => ({ ...restrict(ring), primeField: 'Q' }),
  });
}

function overQ({ variables, ordering }: Ring): PolynomialRing<Rational> {
  return new PolynomialRing(rationals, variables, ordering);
}

/** The polynomials over Q, if all their coefficients are rational, as always if α has degree 1. */
function asRational(polynomials: Polynomials): Polynomial<Rational>[] | undefined {
  if (polynomials.some((f) => f.some(({ coefficient }) => coefficient.length > 1))) return undefined;
  return polynomials.map((f) => f.map(({ coefficient, monomial }) => ({ coefficient: coefficient[0], monomial })));
}

function embed(ring: Ring, list: LazyPolynomials<Rational>): LazyPolynomials<AlgebraicNumber> {
  const polynomial = (index: number): Polynomial<AlgebraicNumber> =>
    list.polynomial(index).map(({ coefficient, monomial }) => ({ coefficient: [coefficient], monomial }));
  return lazyList(ring, list.leadingMonomials, polynomial, list.format);
}

/** Fields whose minimal polynomial is known to be irreducible. */
const irreducible: WeakSet<NumberField> = new WeakSet();

/**
 * The domain of Q(α). What is computed from rational polynomials is the same over every extension, and is left to Q.
 * @throws InputError with a factor if the minimal polynomial is reducible.
 */
export async function numberFieldDomain(field: NumberField, run: Run): Promise<Domain<AlgebraicNumber>> {
  const { minimalPolynomial, format } = field;
  const factor =
    !irreducible.has(field) && (await run.execute('factor', leastFactorTask, minimalPolynomial, undefined));
  if (factor && factor.length < minimalPolynomial.length) {
    const text = format(factor.map((coefficient) => rational(coefficient, 1n)));
    throw new InputError('minimal-polynomial', `the minimal polynomial is reducible: ${text} divides it`);
  }
  irreducible.add(field);
  const lifted = liftedNumberField(field);
  return {
    ...lifted,
    async compute<Parameters extends object, Facts>(question: Question<AlgebraicNumber, Parameters, Facts>, run: Run) {
      const { algorithm, parameters, ring, target = ring, verify } = question;
      const polynomials = asRational(question.polynomials);
      if (!polynomials) return lifted.compute(question, run);
      const embedAll = (answer: Answer<Rational, Facts>): Answer<AlgebraicNumber, Facts> => ({
        ...answer,
        bases: answer.bases.map((basis) => embed(target, basis)),
      });
      const rings = { ring: overQ(ring), target: overQ(target) };
      const rational = { algorithm, parameters, polynomials, ...rings };
      return embedAll(
        await rationalDomain.compute({ ...rational, verify: verify && ((found) => verify(embedAll(found))) }, run),
      );
    },
    async basis(ring, generators, run) {
      const polynomials = asRational(generators);
      if (!polynomials) return lifted.basis(ring, generators, run);
      const basis = await rationalDomain.basis(overQ(ring), polynomials, run);
      return { ...basis, ...embed(ring, basis) };
    },
  };
}
