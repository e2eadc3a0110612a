import type { Run } from '@modlift/modular';
import type { Factor } from '@modlift/multivariate';
import { type FunctionField, monomialDegree, type Polynomial, substitute, totalDegree } from '@modlift/polynomial';
import { factorOverGround } from './factor-task';
import { clearDenominators, type Ground, groundRing, overFractions, type Parametric } from './ground';
import { type Ideal, relationsAmong } from './ideal';

/** The degree of a polynomial of k[T, t] in T. */
export function degreeOf(f: Ground): number {
  return f[0].monomial[0];
}

/** The greatest power q of the characteristic such that f, which is not constant in T, is a polynomial in T^q. */
export function inseparableDegree({ characteristic }: FunctionField<unknown>, f: Ground): number {
  let q = 1;
  while (characteristic > 0 && f.every(({ monomial }) => monomial[0] % (q * characteristic) === 0)) q *= characteristic;
  return q;
}

/** The degree of a product. */
export function degreeOfAll(factors: readonly Factor<unknown>[]): number {
  return factors.reduce((sum, { factor, multiplicity }) => sum + multiplicity * degreeOf(factor), 0);
}

/** The index of the variable that a monic polynomial is, or −1. */
export function variableOf(f: Parametric): number {
  return f.length === 1 && totalDegree(f) === 1 ? f[0].monomial.indexOf(1) : -1;
}

/** Whether f has no other variable than this one. */
export function hasOnly(variable: number, f: Polynomial<unknown>): boolean {
  return f.every(({ monomial }) => monomialDegree(monomial) === monomial[variable]);
}

/** The minimal polynomial of a variable, if it is an element of the reduced basis. */
function eliminantInBasis({ basis }: Ideal, variable: number): Parametric | undefined {
  const index = basis.leadingMonomials.findIndex((lead) => monomialDegree(lead) === lead[variable]);
  const f = basis.polynomial(index);
  if (!hasOnly(variable, f)) return undefined;
  return f.map(({ coefficient, monomial }) => ({ coefficient, monomial: [monomial[variable]] }));
}

/** The minimal polynomial of a monic element modulo a zero-dimensional ideal. */
export async function eliminantOf(ideal: Ideal, element: Parametric, run: Run): Promise<Parametric> {
  const variable = variableOf(element);
  const known = variable < 0 ? undefined : eliminantInBasis(ideal, variable);
  return known ?? (await relationsAmong(ideal, [element], [1], run))[0];
}

/** Its irreducible factors in k[T, t]. By Gauss's lemma they are its factors over K. */
export async function eliminantFactors(ideal: Ideal, form: Parametric, run: Run): Promise<readonly Factor<unknown>[]> {
  const { field } = ideal;
  const { numerator } = clearDenominators(field, await eliminantOf(ideal, form, run));
  if (degreeOf(numerator) === 1) return [{ factor: numerator, multiplicity: 1 }];
  return (await factorOverGround(groundRing(field, ['#']), numerator, run)).factors;
}

/** f(form)^exponent, for f in k[T, t]. */
export function atForm({ field, ring }: Ideal, f: Ground, form: Parametric, exponent = 1): Parametric {
  return substitute(ring, overFractions(field, groundRing(field, ['#']).power(f, exponent), 1), [form]);
}
