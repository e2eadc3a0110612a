import { createRandom } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Algebra, type Form, variableForm } from './algebra';

/** The coefficients of successive candidates grow by this factor. */
const GROWTH = 1.3;

/**
 * Linear forms, the same at every prime. Small ones come first, since the separator sets the height of the result:
 * the variables from the last, whose matrix is the sparsest, then forms whose coefficients grow.
 */
export function* candidates(variableCount: number, skipped: number): Generator<Form> {
  if (variableCount === 0) yield [];
  for (let variable = variableCount - 1; variable >= skipped; variable--) yield variableForm(variable, variableCount);
  const random = createRandom('separator');
  for (let size = 1; size < 2 ** 30; size *= GROWTH) {
    const bound = Math.round(size);
    yield Array.from({ length: variableCount }, (_, variable) => {
      if (variable < skipped) return 0;
      return variable === variableCount - 1 ? 1 : (random.uint32() % (2 * bound + 1)) - bound;
    });
  }
}

/** The first candidate that generates the algebra, without the first `skipped` variables. A small field may have none. */
export function findSeparator<R extends Residue>(algebra: Algebra<R>, skipped: number): Form | undefined {
  for (const form of candidates(algebra.variableCount, skipped)) if (algebra.isGeneratedBy(form)) return form;
  return undefined;
}

export function randomForm<R extends Residue>({ at, variableCount }: Algebra<R>): Form {
  const form = Array.from({ length: variableCount }, () => at.random.uint32() % Number(at.field.prime));
  return form.fill(1, -1);
}

/**
 * The last variable or a random form, if one of them generates the algebra. If neither does, probably no form does.
 * In a wide field, where the dense matrix of a random form costs most, the other variables are tried before it.
 */
export function probeGenerator<R extends Residue>(algebra: Algebra<R>): Form | undefined {
  const { field, variableCount } = algebra;
  const variables = Array.from({ length: field.width > 1 ? variableCount : 1 }, (_, index) =>
    variableForm(variableCount - 1 - index, variableCount),
  );
  return [...variables, randomForm(algebra)].find((form) => algebra.isGeneratedBy(form));
}
