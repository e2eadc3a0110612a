import type { MonomialIdeal } from './sparse-monomial';

/** Splitting by ranks meets about 2^width different parts for each variable. */
const maximumWidth = 16;

/**
 * Ranks the variables by minimum-degree elimination, in the graph that joins those of each generator. Splitting at the
 * highest rank then cuts the ideal along small separators. Undefined if the graph is too dense to have them.
 */
export function eliminationRanks(ideal: MonomialIdeal): Map<number, number> | undefined {
  const graph = new Map<number, Set<number>>();
  const join = (variables: readonly number[]): void => {
    for (const variable of variables) {
      const neighbours = graph.get(variable) ?? new Set();
      graph.set(variable, neighbours);
      for (const other of variables) if (other !== variable) neighbours.add(other);
    }
  };
  for (const { powers } of ideal) {
    if (powers.length > 2 * maximumWidth) return undefined;
    if (powers.length > 2) join(powers.filter((_, i) => i % 2 === 0));
  }
  const limit = Math.min(maximumWidth, graph.size / 4);
  const ranks = new Map<number, number>();
  while (graph.size > 0) {
    let [variable, fewest] = [-1, Infinity];
    for (const [candidate, { size }] of graph) if (size < fewest) [variable, fewest] = [candidate, size];
    if (fewest > limit) return undefined;
    const neighbours = [...(graph.get(variable) as Set<number>)];
    graph.delete(variable);
    for (const other of neighbours) graph.get(other)?.delete(variable);
    join(neighbours);
    ranks.set(variable, ranks.size);
  }
  return ranks;
}
