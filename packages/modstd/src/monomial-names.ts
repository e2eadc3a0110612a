import type { Monomial } from '@modlift/polynomial';

/** The kernels take exponents below this. */
const EXPONENT_LIMIT = 2 ** 30;

/** What a term is called in an image. */
export function nameOf(monomial: Monomial): string {
  return monomial.join();
}

/** The monomial of a name. Undefined if no image made here has such a name, which a store or a worker may bring. */
export function exponentsOf(name: string, count: number): Monomial | undefined {
  const exponents = name === '' ? [] : name.split(',').map((digits) => Number(digits) >>> 0);
  const isOurs = exponents.length === count && exponents.every((e) => e < EXPONENT_LIMIT) && nameOf(exponents) === name;
  return isOurs ? exponents : undefined;
}
