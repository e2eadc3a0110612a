import { type Computation, orderingOf } from '@modlift/modstd/internal';
import type { Residue } from '@modlift/number-theory/internal';
import type { Coefficients } from '@modlift/univariate';
import { type Algebra, type Form, variableForm } from './algebra';
import { cut, productOf } from './cut';
import { inQuotient, type Limited } from './in-quotient';
import { probeGenerator } from './separator';

function isRepeated<R extends Residue>(algebra: Algebra<R>, form: Form): boolean {
  return !algebra.ring.isSquareFree(algebra.minimalPolynomial(form));
}

function squareFreeEliminant<R extends Residue>(algebra: Algebra<R>, form: Form): Coefficients<R> {
  const { ring } = algebra;
  const factors = ring.squareFreeFactors(algebra.minimalPolynomial(form)).map(({ factor }) => factor);
  return productOf(ring, factors);
}

/**
 * The quotient by the radical: the same object if the ideal is radical (Idrees, Pfister, Steidel 2011, Algorithm 2,
 * after pTestRad and Corollary 3.5). That holds over every finite field, since these are perfect.
 */
export function* radicalOf<R extends Residue>(algebra: Algebra<R>): Computation<Algebra<R>> {
  const { at, variableCount } = algebra;
  // pTestRad. If one form generates the algebra, its eliminant does the work of all the others.
  const generator = at.choose(() => probeGenerator(algebra));
  if (generator) {
    if (!at.choose(() => isRepeated(algebra, generator))) return algebra;
    return (yield* cut(algebra, generator, [squareFreeEliminant(algebra, generator)]))[0];
  }
  const forms = Array.from({ length: variableCount }, (_, variable) => variableForm(variable, variableCount));
  // ⟨f_i⟩ = I ∩ K[x_i]
  const repeated = at.choose(() => [...forms.keys()].filter((variable) => isRepeated(algebra, forms[variable])));
  // g_i, the square-free part of f_i
  const nilpotents = repeated.flatMap((i) => algebra.evaluate([squareFreeEliminant(algebra, forms[i])], i));
  // a basis of I + ⟨g_1, …, g_n⟩
  return nilpotents.length === 0 ? algebra : yield* algebra.modulo(nilpotents);
}

/**
 * The basis of the radical at one place. The paper lifts the f_i to Q, and computes a second basis there. We run all
 * of its algorithm at each prime and lift the result, so neither the basis of I nor an f_i is ever lifted.
 */
export const radicalAlgorithm = inQuotient(
  'primdec/radical',
  function* (algebra, parameters: Limited & { ordering: string }) {
    const reduced = yield* radicalOf(algebra);
    return { facts: true, bases: [reduced.basis(orderingOf(parameters, algebra.variableCount))] };
  },
);
