// The unknowns of a family as rational functions of the free ones.
import type { Poly, Ring } from '@modlift/decompose/internal';
import { basisIn } from '@modlift/domains/internal';
import type { Run } from '@modlift/modular';
import { functionField } from '@modlift/multivariate';
import { type Rational, rational } from '@modlift/number-theory';
import { type FunctionField, monomialDegree, PolynomialRing } from '@modlift/polynomial';
import { formatQuotient, isConstant } from '@modlift/polynomial/internal';
import { clearDenominators, groundRing, insertVariables, overFractions } from '@modlift/primdec/internal';
import { splitContent } from '@modlift/univariate-q';

/** A formula for each of some variables. */
export type Formulas = Map<number, string>;

/** With a positive term first if there is one, as in `1-y`. */
function formatSum(ring: Ring, f: Poly): string {
  const first = f.find(({ coefficient }) => !ring.field.format(coefficient).startsWith('-'));
  return ring.format(first ? [first, ...f.filter((term) => term !== first)] : f);
}

/** The denominator is monic. Over Q, unless it is 1, both parts get coprime integer coefficients. */
function formatFraction(ring: Ring, numerator: Poly, denominator: Poly): string {
  if (isConstant(denominator)) return formatSum(ring, numerator);
  if (ring.field.characteristic > 0) return formatQuotient(ring.format(numerator), ring.format(denominator));
  const { content } = splitContent(
    [...numerator, ...denominator.toReversed()].map(({ coefficient }) => coefficient as Rational),
  );
  const [above, below] = [numerator, denominator].map((f) =>
    ring.scale(f, rational(content.denominator, content.numerator)),
  );
  return formatQuotient(formatSum(ring, above), formatSum(ring, below));
}

/** The formulas that a basis shows as it stands, if each of its leading monomials is a variable. */
export function formulasInBasis(ring: Ring, basis: readonly Poly[]): Formulas | undefined {
  if (!basis.every(([{ monomial }]) => monomialDegree(monomial) === 1)) return undefined;
  return new Map(basis.map(([{ monomial }, ...tail]) => [monomial.indexOf(1), formatSum(ring, ring.negate(tail))]));
}

/**
 * From the basis over the field of the `free` variables. A formula may have the `known` ones too, which are algebraic
 * over those. Undefined unless every other variable has one.
 */
export async function formulasOver(
  { variables, field: ground }: Ring,
  basis: readonly Poly[],
  free: readonly number[],
  known: readonly number[],
  run: Run,
): Promise<Formulas | undefined> {
  const sought = [...variables.keys()].filter((variable) => !free.includes(variable) && !known.includes(variable));
  const dependent = [...sought, ...known];
  const namesOf = (some: readonly number[]): string[] => some.map((variable) => variables[variable]);
  const field = functionField(ground, namesOf(free)) as FunctionField<unknown>;
  const flat = groundRing(field, namesOf(dependent));
  const blocks = sought.length > 0 && known.length > 0 ? `(dp(${sought.length}),dp(${known.length}))` : 'dp';
  const fibre = new PolynomialRing(field, namesOf(dependent), blocks);
  const order = [...dependent, ...free];
  const generators = basis.map((f) => {
    const moved = flat.fromTerms(f.map((term) => ({ ...term, monomial: order.map((i) => term.monomial[i]) })));
    return overFractions(field, moved, dependent.length);
  });
  const elements = (await basisIn(fibre, generators, run)).polynomials();
  const formulas: Formulas = new Map();
  for (const [index, variable] of sought.entries()) {
    const element = elements.find(([{ monomial }]) => monomial[index] === 1 && monomialDegree(monomial) === 1);
    if (!element) return undefined;
    const { numerator, denominator } = clearDenominators(field, fibre.negate(element.slice(1)));
    const below = insertVariables(denominator, 0, dependent.length);
    formulas.set(variable, formatFraction(flat, numerator, below));
  }
  return formulas;
}
