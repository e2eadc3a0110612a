import { type Context, once, sliceVariables } from '@modlift/modstd/internal';
import { concatenate, type Residue } from '@modlift/number-theory/internal';
import { parseOrdering, type Support } from '@modlift/polynomial';
import type { Coefficients } from '@modlift/univariate';
import { Algebra, degreeOrdering, eliminatingLast, fieldAt, Staircase, univariateRingAt } from './algebra';
import { negatedTail, powerOf, powersBelow, supportOf } from './supports';

/** The support of a basis in shape position, in lex. */
export function shapeSupport(variableCount: number, degree: number): Support {
  const count = variableCount + 1;
  const [top, ...tail] = powersBelow(variableCount, degree + 1, count);
  const leads = [top, ...Array.from({ length: variableCount }, (_, variable) => powerOf(variable, 1, count))];
  const lists = leads.map((lead) => [lead, ...tail]);
  return supportOf(lists, count);
}

const shapeStaircase = once((support: Support) => new Staircase(support, parseOrdering('lp', support.variableCount)));

/** K[t]/(f) for a monic f, with a variable for each coordinate h(t), and t as the last one. */
export function shapeAlgebra<R extends Residue>(
  at: Context,
  f: Coefficients<R>,
  coordinates: readonly Coefficients<R>[],
  support: Support = at.choose(() => shapeSupport(coordinates.length, f.length - 1)),
): Algebra<R> {
  const [field, divide] = [fieldAt<R>(at), univariateRingAt<R>(at).divisionBy(f)];
  const rows = coordinates.map((h) => negatedTail(field, divide(h).remainder, f.length - 1));
  return new Algebra(at, shapeStaircase(support), concatenate([field.pack(f.slice().reverse()), ...rows]));
}

const withoutLast = once((support: Support): Support => {
  const lengths = support.lengths.subarray(0, -1);
  const monomials = support.monomials.subarray(0, -support.lengths[lengths.length]);
  return sliceVariables({ ...support, lengths, monomials }, 0, support.variableCount - 1);
});

/** The same algebra without its last variable, which must be a polynomial in the others. */
export function eliminateLast<R extends Residue>(algebra: Algebra<R>): Algebra<R> {
  const basis = algebra.basis(eliminatingLast(degreeOrdering(algebra.variableCount - 1)));
  const support = withoutLast(basis.support);
  return Algebra.of(algebra.at, {
    support,
    residues: basis.residues.subarray(0, algebra.field.width * support.monomials.length),
  });
}
