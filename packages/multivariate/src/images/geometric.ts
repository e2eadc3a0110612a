import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { type Bivariate, zeroBivariate } from './bivariate';

/** Terms c·r^k·x^i·y^j, by columns. */
export interface GeometricTerms {
  readonly coefficients: readonly Residue[];
  readonly ratios: readonly Residue[];
  readonly xExponents: readonly number[];
  readonly yExponents: readonly number[];
  readonly xDegree: number;
  readonly yDegree: number;
}

/** The sums of the terms for k = 1, 2, …, at one product a term. */
export function* geometricImages(field: ResidueField, terms: GeometricTerms): Generator<Bivariate, never> {
  const values = terms.coefficients.slice();
  for (;;) yield nextImage(field, terms, values);
}

function nextImage(field: ResidueField, terms: GeometricTerms, values: Residue[]): Bivariate {
  const { ratios, xExponents, yExponents } = terms;
  const image = zeroBivariate(field, terms.xDegree, terms.yDegree);
  for (let i = 0; i < values.length; i++) {
    const row = image[yExponents[i]];
    values[i] = field.multiply(values[i], ratios[i]);
    row[xExponents[i]] = field.add(row[xExponents[i]], values[i]);
  }
  return image;
}
