/** The exponents of a monomial, one for each variable of its ring. */
export type Monomial = readonly number[];

/** The sum of the exponents, each multiplied by its variable's weight if there are weights. */
export function monomialDegree(a: Monomial, weights?: readonly number[]): number {
  let degree = 0;
  for (let i = 0; i < a.length; i++) degree += weights ? weights[i] * a[i] : a[i];
  return degree;
}

/** Whether a divides b. */
export function monomialDivides(a: Monomial, b: Monomial): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

/** Whether a = b. */
export function monomialsEqual(a: Monomial, b: Monomial): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** a·b. */
export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent + b[i]);
}

/** a/b, for b that divides a. */
export function divideMonomials(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent - b[i]);
}

/** The least common multiple. */
export function monomialLcm(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => Math.max(exponent, b[i]));
}

/** The monomial times a power of a variable. The exponent may be negative. */
export function timesPower(monomial: Monomial, variable: number, exponent: number): Monomial {
  const product = monomial.slice();
  product[variable] += exponent;
  return product;
}
