// The coefficients of a polynomial whose monomials are known, from its images at the powers of one point.
import { solveTransposedVandermonde } from '@modlift/interpolation/internal';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Ordering, Polynomial, Term } from '@modlift/polynomial';
import { degreesOf, timesPower } from '@modlift/polynomial/internal';
import { sortTerms } from '../arithmetic/ranking';
import { type ImageField, randomUnit } from '../places/place';
import { power as raise } from '../places/small-field';
import { type Bivariate, column, zeros } from './bivariate';
import { powersOf, termValues } from './evaluation';

/** A polynomial by the powers of x, each with its terms in no order. */
export type Coefficients = Term<Residue>[][];

/** Failing so often to give the monomials distinct values shows that the field is too small. */
const RATIO_TRIES = 12;

/** A point at which the monomials that share a power of x have distinct values, the nodes. Images are taken at its powers. */
export function chooseRatios(
  at: ImageField,
  x: number,
  divisors: readonly Coefficients[],
): { ratios: Residue[]; nodes: Residue[][][] } | undefined {
  const { field } = at;
  const degrees = degreesOf(divisors.flat(2));
  for (let tries = 0; tries < RATIO_TRIES; tries++) {
    const ratios = degrees.map((_, variable) => (variable === x ? field.one : randomUnit(at)));
    const powers = ratios.map((ratio, variable) => powersOf(field, ratio, degrees[variable]));
    const nodes = divisors.map((divisor) =>
      divisor.map((terms) =>
        termValues(
          field,
          terms,
          terms.map(() => field.one),
          powers,
        ),
      ),
    );
    if (nodes.flat().every((list) => list.length < 2 || new Set(list).size === list.length)) return { ratios, nodes };
  }
  return undefined;
}

/** The terms with one power of x, from the images at the first, second, … power of the ratios. Their rows are for the powers of y. */
export function solveCoefficient(
  { field, poll }: ImageField,
  support: readonly Term<Residue>[],
  nodes: readonly Residue[],
  images: readonly Bivariate[],
  power: number,
  y: number,
): Term<Residue>[] | undefined {
  poll();
  const used = images.slice(0, nodes.length + 1);
  const height = used.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = used.map((image) => field.concatenate([column(image, power), zeros(field, height - image.length)]));
  if (nodes.length === 0) return rows.every((row) => [...row].every((entry) => !entry)) ? [] : undefined;
  const solutions = solveTransposedVandermonde(field, field.concatenate([nodes]), rows, { fromFirst: true });
  const spare = rows[nodes.length];
  const terms: Term<Residue>[] = [];
  for (const [i, solution] of solutions.entries()) {
    if (spare) field.subtractMultiple(spare, raise(field, nodes[i], BigInt(nodes.length + 1)), solution, 0);
    for (let j = 0; j < height; j++) {
      if (solution[j]) terms.push({ coefficient: solution[j], monomial: timesPower(support[i].monomial, y, j) });
    }
  }
  return spare && [...spare].some(Boolean) ? undefined : terms;
}

export function monicFrom(field: ResidueField, ordering: Ordering, f: Coefficients): Polynomial<Residue> {
  const terms = sortTerms(ordering, f.flat());
  const unit = field.invert(terms[0].coefficient);
  return terms.map(({ coefficient, monomial }) => ({ coefficient: field.multiply(coefficient, unit), monomial }));
}
