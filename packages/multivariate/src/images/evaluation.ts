// Images of a polynomial on the lines and planes through one point that are parallel to the axes.
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import type { ImageField } from '../places/place';
import { type Bivariate, zeroBivariate, zeros } from './bivariate';

/** The operations of a field that evaluation needs. */
interface Semiring<T> {
  readonly one: T;
  multiply(a: T, b: T): T;
}

/** 1, a, …, a^degree. */
export function powersOf<T>(field: Semiring<T>, a: T, degree: number): T[] {
  const powers = [field.one];
  for (let i = 0; i < degree; i++) powers.push(field.multiply(powers[i], a));
  return powers;
}

/** The value of each term of f with these coefficients, given the powers of each coordinate of a point. */
export function termValues<T>(
  field: Semiring<T>,
  f: Polynomial<unknown>,
  coefficients: readonly T[],
  powers: readonly (readonly T[])[],
): T[] {
  return f.map(({ monomial }, term) => {
    let value = coefficients[term];
    for (let i = 0; i < monomial.length; i++)
      if (monomial[i] > 0) value = field.multiply(value, powers[i][monomial[i]]);
    return value;
  });
}

/**
 * For each of some variables, f at the point of `values` with the coordinate a of that one replaced by a·x. Each image is
 * as long as its degree says, even if it ends in zeros.
 */
export function lineImages<T>(
  field: { readonly zero: T; add(a: T, b: T): T },
  f: Polynomial<unknown>,
  values: readonly T[],
  variables: readonly number[],
  degrees: readonly number[],
): T[][] {
  const images = variables.map((variable) => zeros(field, degrees[variable] + 1));
  for (let term = 0; term < f.length; term++) {
    const { monomial } = f[term];
    for (let i = 0; i < variables.length; i++) {
      const power = monomial[variables[i]];
      images[i][power] = field.add(images[i][power], values[term]);
    }
  }
  return images;
}

/** The line image through a point of f with these coefficients, if it keeps its degree and is square-free. */
export function squareFreeLine(
  { field, univariate }: ImageField,
  f: Polynomial<unknown>,
  coefficients: readonly Residue[],
  degrees: readonly number[],
  point: readonly Residue[],
  x: number,
): Residue[] | undefined {
  const powers = point.map((a, variable) => powersOf(field, a, degrees[variable]));
  const [line] = lineImages(field, f, termValues(field, f, coefficients, powers), [x], degrees);
  return line[degrees[x]] && univariate.isSquareFree(line) ? line : undefined;
}

/** As one of `lineImages`, with the coordinate b of a second variable replaced by b·y. */
export function planeImage(
  field: ResidueField,
  f: Polynomial<unknown>,
  values: readonly Residue[],
  [x, y]: readonly [number, number],
  degrees: readonly number[],
): Bivariate {
  const image = zeroBivariate(field, degrees[x], degrees[y]);
  for (let term = 0; term < f.length; term++) {
    const { monomial } = f[term];
    image[monomial[y]][monomial[x]] = field.add(image[monomial[y]][monomial[x]], values[term]);
  }
  return image;
}
