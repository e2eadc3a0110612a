import type { Polynomial, Term } from '@modlift/polynomial';
import { type Ideal, idealOf } from './ideals';
import type { ScriptValues } from './values';

/** The cyclic n-roots in the ring's first n variables, numbered as in Singular's polylib.lib. */
export function cyclic(values: ScriptValues, n: number, at: number): Ideal {
  const sum = summation(values, n, n * n, at);
  const run = (start: number, length: number): number[] => Array.from({ length }, (_, i) => (start + i) % n);
  const generators = run(0, n - 1).map((k) => sum(run(0, n).map((start) => [1, run(start, k + 1)])));
  generators.push(
    sum([
      [1, run(0, n)],
      [-1, []],
    ]),
  );
  // The library starts from the zero ideal, and only a sum removes its zero.
  return { ...idealOf(generators), numbered: idealOf(n === 1 ? [[], ...generators] : generators).numbered };
}

/**
 * Katsura's system in the ring's first n variables u(0), …, u(n−1), where u(−i) = u(i) and all further u(i) are 0:
 * first Σ u(i) − 1, then Σ u(i)·u(m−i) − u(m) for each m below n − 1.
 */
export function katsura(values: ScriptValues, n: number, at: number): Ideal {
  const sum = summation(values, n, 2 * n * n, at);
  const indices = Array.from({ length: 2 * n - 1 }, (_, i) => i - n + 1);
  const linear = sum([[-1, []], ...indices.map((i): Product => [1, [Math.abs(i)]])]);
  const quadrics = Array.from({ length: n - 1 }, (_, m) => {
    const products = indices.filter((i) => m - i < n).map((i): Product => [1, [Math.abs(i), Math.abs(m - i)]]);
    return sum([[-1, [m]], ...products]);
  });
  return idealOf([linear, ...quadrics]);
}

/** A sign, and the factors by their places among the script's variables. */
type Product = readonly [1 | -1, readonly number[]];

/** Checks n and pays for the terms, then gives a function that adds up products of variables. */
function summation(
  { ring, variables, scanner, evaluator }: ScriptValues,
  n: number,
  termCount: number,
  at: number,
): (products: Product[]) => Polynomial<unknown> {
  if (n < 1 || n > variables.length) {
    scanner.refuse('variables', `expected a count from 1 to the ring's ${variables.length} variables, got ${n}`, at);
  }
  evaluator.expansion.payTerms(termCount, at);
  const { field } = ring;
  const positions = variables.map((name) => ring.indexOf(name));
  const termOf = ([sign, factors]: Product): Term<unknown> => {
    const monomial = ring.variables.map(() => 0);
    for (const factor of factors) monomial[positions[factor]]++;
    return { coefficient: sign > 0 ? field.one : field.negate(field.one), monomial };
  };
  return (products) => evaluator.expansion.sum(products.map(termOf), at);
}
