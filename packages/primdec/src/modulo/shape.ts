import { parseOrdering, type Support } from '@modlift/polynomial';
import type { Coefficients } from '@modlift/univariate';
import { Algebra, degreeOrdering, eliminatingLast, Frame } from './algebra';
import { concatenate, monomialLists, negated, once, padded, powerOf, powersBelow, supportOf } from './supports';
import type { Workbench } from './workbench';

function shapeFrame(variableCount: number, degree: number): Frame {
  const count = variableCount + 1;
  const [top, ...tail] = powersBelow(variableCount, degree + 1, count);
  const leads = [top, ...Array.from({ length: variableCount }, (_, variable) => powerOf(variable, 1, count))];
  const lists = leads.map((lead) => [lead, ...tail]);
  return new Frame(supportOf(lists, count), parseOrdering('lp', count));
}

/** F_p[t]/(f) for a monic f, with a variable for each coordinate h(t), and t as the last one. */
export function shapeAlgebra(
  bench: Workbench,
  f: Coefficients<number>,
  coordinates: readonly Coefficients<number>[],
): Algebra {
  const degree = f.length - 1;
  const frame = bench.keep(`shape ${coordinates.length} ${degree}`, () => shapeFrame(coordinates.length, degree));
  const divide = bench.ring.divisionBy(f);
  const rows = coordinates.flatMap((h) => [[1], negated(padded(divide(h).remainder, degree), bench.prime).reverse()]);
  return new Algebra(bench, frame, concatenate([f.toReversed(), ...rows]));
}

const withoutLast = once((support: Support): Support => {
  const lists = monomialLists(support).slice(0, -1);
  return supportOf(
    lists.map((list) => list.map((monomial) => monomial.slice(0, -1))),
    support.variableCount - 1,
  );
});

/** The same algebra without its last variable, which must be a polynomial in the others. */
export function eliminateLast(algebra: Algebra): Algebra {
  const count = algebra.variableCount - 1;
  const basis = algebra.basis(algebra.bench.keep(`eliminate ${count}`, () => eliminatingLast(degreeOrdering(count))));
  const support = withoutLast(basis.support);
  return Algebra.of(algebra.bench, { support, residues: basis.residues.subarray(0, support.monomials.length) });
}
