import { findNonzeroRemainder, liftedPolynomials, modStd } from '@modlift/modstd';
import { hasOnlyStandardMonomials } from '@modlift/modstd/internal';
import { type Candidate, type Layout, Run, type RunOptions, reconstruct } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { type DivisionProblem, primeFieldRemaindersTask, remainderAlgorithm } from './remainders';
import { requireGlobal, requirePrimeField } from './rings';

/** One remainder for each dividend, in their order. */
export interface Remainders<T> extends Certified {
  readonly remainders: Polynomial<T>[];
}

function problemOf<T>(
  ring: PolynomialRing<T>,
  basis: readonly Polynomial<T>[],
  dividends: readonly Polynomial<T>[],
  toRational: (coefficient: T) => Rational,
): DivisionProblem {
  const all = [...basis, ...dividends];
  return {
    ordering: ring.ordering.name,
    support: packSupport(all, ring.variables.length),
    basisCount: basis.length,
    coefficients: all.flatMap((f) => f.map((term) => toRational(term.coefficient))),
  };
}

async function overRationals(
  ring: PolynomialRing<Rational>,
  basis: readonly Polynomial<Rational>[],
  dividends: readonly Polynomial<Rational>[],
  run: Run,
): Promise<Polynomial<Rational>[]> {
  const remaindersOf = (lifted: Candidate): Polynomial<Rational>[] => liftedPolynomials(ring, lifted).polynomials();
  const leads = basis.map(([first]) => first.monomial);
  // The normal form has only standard monomials, and differs from the dividend by a member of the ideal.
  const verify = async (lifted: Candidate): Promise<boolean> => {
    const remainders = remaindersOf(lifted);
    if (!hasOnlyStandardMonomials(remainders, leads)) return false;
    const differences = remainders.map((remainder, index) => ring.subtract(dividends[index], remainder));
    return (await findNonzeroRemainder(ring, { basis, dividends: differences }, run)) === undefined;
  };
  const input = problemOf(ring, basis, dividends, (coefficient) => coefficient);
  return remaindersOf(await reconstruct({ algorithm: remainderAlgorithm, input, ...(run.prove && { verify }) }, run));
}

async function overPrimeField(
  ring: PolynomialRing<number>,
  basis: readonly Polynomial<number>[],
  dividends: readonly Polynomial<number>[],
  run: Run,
): Promise<Polynomial<number>[]> {
  const problem = problemOf(ring, basis, dividends, (residue) => rational(BigInt(residue)));
  const { residues, layout } = await run.execute(
    'divide',
    primeFieldRemaindersTask,
    problem,
    ring.field.characteristic,
  );
  const { lengths, labels } = layout as Required<Layout>;
  const monomials = labels.names.map((name) => (name === '' ? [] : name.split(',').map(Number)));
  let term = 0;
  return Array.from(lengths, (length) =>
    Array.from({ length }, () => ({ coefficient: residues[term], monomial: monomials[labels.indexes[term++]] })).filter(
      ({ coefficient }) => coefficient !== 0,
    ),
  );
}

/**
 * The normal form of each polynomial modulo the ideal of any generators: its remainder on division by the reduced basis.
 * @throws InputError if the ordering is not global, where remainders are not unique, and what `modStd` throws.
 */
export async function normalForms<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  polynomials: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Remainders<T>> {
  requirePrimeField(ring);
  requireGlobal(ring, 'a unique normal form');
  const run = Run.of(options);
  const basis = await modStd(ring, generators, run);
  const divide = ring.field.characteristic === 0 ? overRationals : overPrimeField;
  const remainders = await divide(ring as never, basis.polynomials() as never, polynomials as never, run);
  return { remainders: remainders as Polynomial<T>[], ...following(run, basis) };
}
