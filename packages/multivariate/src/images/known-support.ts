import type { Residue } from '@modlift/number-theory/internal';
import type { Ordering, Polynomial } from '@modlift/polynomial';
import type { ImageField } from '../places/place';
import type { Bivariate } from './bivariate';
import { geometricImages } from './geometric';
import { type Coefficients, chooseRatios, monicFrom, solveCoefficient } from './skeleton';
import type { Divisors } from './zippel';

/**
 * The one monic divisor, if it has no monomials but those of an earlier image, from images in one variable alone
 * (Zippel 1979). A power of x with a single term fixes their scale (de Kleine, Monagan and Wittkopf 2005). Undefined
 * without such a power, or if a spare image disagrees. `onLine` must take any line.
 */
export function interpolateOnSupport(
  at: ImageField,
  ordering: Ordering,
  problem: Divisors,
  earlier: Polynomial<Residue>,
): Polynomial<Residue> | undefined {
  const { field } = at;
  const x = problem.inputs[0].trie.levels[0].variable;
  const support: Coefficients = [];
  for (const term of earlier) {
    while (support.length <= term.monomial[x]) support.push([]);
    support[term.monomial[x]].push(term);
  }
  const single = support.findIndex(({ length }) => length === 1);
  const chosen = problem.depth > 1 && single >= 0 && chooseRatios(at, x, [support]);
  if (!chosen) return undefined;
  const [nodes] = chosen.nodes;
  const count = support.reduce((most, { length }) => Math.max(most, length), 0) + 1;
  const depth = problem.depth - 1;
  const inputs = problem.inputs.map(({ trie, coefficients }) => {
    const { mainExponents } = trie.levels[depth];
    const terms = {
      coefficients: trie.specialize(field, coefficients, problem.point, depth)[0],
      ratios: trie.monomialValues(field, depth, chosen.ratios),
      xExponents: mainExponents,
      yExponents: mainExponents.map(() => 0),
      xDegree: trie.levels[0].degree,
      yDegree: 0,
    };
    return geometricImages(field, terms, count);
  });
  const images: Bivariate[] = [];
  for (let value = nodes[single][0]; images.length < count; value = field.multiply(value, nodes[single][0])) {
    at.poll();
    const line = problem.onLine(inputs.map((sequence) => sequence.next().value[0]))?.[0];
    if (line?.length !== support.length || !line[single]) return undefined;
    const factor = field.multiply(value, field.invert(line[single]));
    images.push([line.map((entry) => field.multiply(entry, factor))]);
  }
  const solved = support.map((terms, power) => solveCoefficient(at, terms, nodes[power], images, power, x));
  return solved.every(Boolean) ? monicFrom(field, ordering, solved as Coefficients) : undefined;
}
