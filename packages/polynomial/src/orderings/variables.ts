import { type Monomial, timesPower } from '../monomial';
import type { Ordering } from './ordering';

/** The indexes of the variables, from the least variable up. */
export function increasingVariables({ variableCount, compare }: Ordering): number[] {
  const one: Monomial = new Array(variableCount).fill(0);
  const variables = one.map((_, variable) => timesPower(one, variable, 1));
  return [...one.keys()].sort((a, b) => compare(variables[a], variables[b]));
}
