import { finish } from '@modlift/modstd/internal';
import type { Residue } from '@modlift/number-theory/internal';
import { type Field, matrixOrdering, PolynomialRing, substitute } from '@modlift/polynomial';
import { fieldModulo, packOver, unpackOver } from '@modlift/polynomial/internal';
import type { Coefficients } from '@modlift/univariate';
import { Algebra, degreeOrdering, type Form, variableForm } from './algebra';

/**
 * The three ways to the eliminant in Idrees, Pfister, Steidel 2011, Lemma 3.6: after Eisenbud, Huneke and Vasconcelos,
 * after Gianni, Trager and Zacharias, and after Monico.
 */
export const methods = ['ehv', 'gtz', 'monico'] as const;
export type Method = (typeof methods)[number];

/** The first element of the reduced basis in an ordering that eliminates all variables but one. */
function eliminate<R extends Residue>(algebra: Algebra<R>, kept: number): Coefficients<R> {
  const { field, variableCount } = algebra;
  const { matrix } = degreeOrdering(variableCount - 1);
  const rows = [...matrix.map((row) => row.toSpliced(kept, 0, 0)), variableForm(kept, variableCount)];
  const { support, residues } = algebra.basis(matrixOrdering(rows));
  return Array.from(field.unpack(residues.subarray(0, field.width * support.lengths[0]))).reverse();
}

/** The algebra in coordinates in which the form takes the place of one of its variables. */
function changeCoordinates<R extends Residue>(algebra: Algebra<R>, form: Form, replaced: number): Algebra<R> {
  const { at, field, variableCount } = algebra;
  const ring = new PolynomialRing(
    fieldModulo(field.modulus) as Field<R>,
    form.map((_, variable) => `x${variable}`),
  );
  const inverse = ring.fromTerms(
    form.map((coefficient, variable) => ({
      coefficient: field.fromInteger(variable === replaced ? 1 : -coefficient),
      monomial: variableForm(variable, variableCount),
    })),
  );
  const images = form.map((_, variable) => (variable === replaced ? inverse : ring.variable(variable)));
  const generators = unpackOver(field, algebra.generators).map((f) => substitute(ring, f, images));
  return Algebra.of(at, finish(at.fromScratch().f4(packOver(field, generators, variableCount), ring.ordering)));
}

/**
 * The minimal polynomial of a form whose last non-zero coefficient is 1, by default from a Krylov sequence.
 * Monico's method gives the characteristic polynomial, which is the same if the form generates the algebra.
 */
export function eliminantOf<R extends Residue>(algebra: Algebra<R>, form: Form, method?: Method): Coefficients<R> {
  if (method === 'monico') return algebra.characteristicPolynomial(form);
  if (method === 'ehv') return eliminate(algebra.adjoin(form), algebra.variableCount);
  const last = form.findLastIndex((coefficient) => coefficient !== 0);
  if (method === 'gtz' && last >= 0) return eliminate(changeCoordinates(algebra, form, last), last);
  return algebra.minimalPolynomial(form);
}
