import { type Basis, modStd, tasks as modStdTasks, provedBasis } from '@modlift/modstd';
import { Run, type RunOptions, type Task, tasksOf } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { InputError, type NumberField, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { factorOverRationals, type IntegerPolynomial } from '@modlift/univariate-q';
import { basisAlgorithm } from './basis-algorithm';
import { overNumberField } from './ground-field';
import { liftBasis } from './lift-basis';
import type { AlgebraicNumber } from './system';

type Ring = PolynomialRing<AlgebraicNumber>;
type Polynomials = readonly Polynomial<AlgebraicNumber>[];

const leastFactorTask: Task<readonly Rational[], undefined, IntegerPolynomial> = {
  name: 'nfmodstd/least-factor',
  run: (f, _, poll) => factorOverRationals(f, { poll }).factors[0].factor,
};

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...modStdTasks, ...tasksOf(basisAlgorithm()), leastFactorTask];

async function checkIrreducible({ minimalPolynomial, format }: NumberField, run: Run): Promise<void> {
  const factor = await run.execute('factor', leastFactorTask, minimalPolynomial, undefined);
  if (factor.length === minimalPolynomial.length) return;
  const text = format(factor.map((coefficient) => rational(coefficient, 1n)));
  throw new InputError('minimal-polynomial', `the minimal polynomial is reducible: ${text} divides it`);
}

/** A basis over Q is one over every extension. That covers all ideals if α has degree 1. */
async function rationalBasis(ring: Ring, generators: Polynomials, run: Run): Promise<Basis<AlgebraicNumber>> {
  const basis = await modStd(
    new PolynomialRing(rationals, ring.variables, ring.ordering),
    generators.map((f) => f.map(({ coefficient, monomial }) => ({ coefficient: coefficient[0], monomial }))),
    run,
  );
  const polynomial = (index: number): Polynomial<AlgebraicNumber> =>
    basis.polynomial(index).map(({ coefficient, monomial }) => ({ coefficient: [coefficient], monomial }));
  return { ...basis, polynomial, polynomials: () => basis.leadingMonomials.map((_, index) => polynomial(index)) };
}

/**
 * The reduced Gröbner basis over a number field, or a standard basis if the ordering is not global
 * (Boku, Decker, Fieker, Steenpass 2015, Algorithm 3).
 * @throws InputError with a factor if the minimal polynomial is reducible, TypeError if the ring's field is not
 * a `numberField`, and otherwise as `modStd` does.
 */
export async function nfModStd(
  ring: PolynomialRing<AlgebraicNumber>,
  generators: readonly Polynomial<AlgebraicNumber>[],
  options: RunOptions = {},
): Promise<Basis<AlgebraicNumber>> {
  if (!ring.field.generator)
    throw new TypeError('expected a ring over a number field, got one over Q or a prime field');
  const field = ring.field as NumberField;
  const run = Run.of(options);
  await checkIrreducible(field, run);
  const { statistics } = run;
  const nonzero = generators.filter((f) => f.length > 0);
  if (nonzero.every((f) => f.every((term) => term.coefficient.length === 1))) return rationalBasis(ring, nonzero, run);
  if (!run.prove) return { ...(await liftBasis(ring, nonzero, run)), certainty: 'probable', statistics };
  return { ...(await provedBasis(overNumberField(field), ring, nonzero, run)), certainty: 'proved', statistics };
}
