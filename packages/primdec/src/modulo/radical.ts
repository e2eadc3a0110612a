import type { Coefficients } from '@modlift/univariate';
import { type Algebra, type Form, variableForm } from './algebra';
import { cut, productOf } from './cut';
import { probeGenerator } from './separator';

function isRepeated(algebra: Algebra, form: Form): boolean {
  return !algebra.bench.ring.isSquareFree(algebra.minimalPolynomial(form));
}

function squareFreeEliminant(algebra: Algebra, form: Form): Coefficients<number> {
  const { bench } = algebra;
  const parts = bench.ring.squareFreeFactors(algebra.minimalPolynomial(form));
  return productOf(
    bench,
    parts.map(({ factor }) => factor),
  );
}

/**
 * The quotient by the radical: the same object if the ideal is radical (Idrees, Pfister, Steidel 2011, pTestRad,
 * Corollary 3.5 and Proposition 3.3). It holds over every prime field, since these are perfect.
 */
export function radicalOf(algebra: Algebra): Algebra {
  const { bench, variableCount } = algebra;
  const generator = bench.choose(() => probeGenerator(algebra));
  if (generator) {
    if (!bench.choose(() => isRepeated(algebra, generator))) return algebra;
    return cut(algebra, generator, [squareFreeEliminant(algebra, generator)])[0];
  }
  const forms = Array.from({ length: variableCount }, (_, variable) => variableForm(variable, variableCount));
  const repeated = bench.choose(() => [...forms.keys()].filter((variable) => isRepeated(algebra, forms[variable])));
  const nilpotents = repeated.flatMap((variable) =>
    algebra.evaluate([squareFreeEliminant(algebra, forms[variable])], variable),
  );
  return nilpotents.length === 0 ? algebra : algebra.modulo(nilpotents);
}
