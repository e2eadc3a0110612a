import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import type { Poly, Problem } from '../problem';
import { type Ideal, membersOf } from './ideals';

/** The generators, and then Σ kⁱ·gᵢ for k = 1, 2, …. A prime that misses a generator holds only finitely many of these. */
function* elementsOf({ ring }: Problem, { basis }: Ideal): Generator<Poly, never> {
  yield* basis;
  for (let k = 1n; ; k++) yield basis.reduce((sum, g) => ring.add(ring.scale(sum, rational(k)), g));
}

/**
 * The problem whose zeros are the isolated ones, with their multiplicities. For each family it divides by a polynomial
 * that vanishes there, and at none of the points.
 */
export async function withoutFamilies(
  problem: Problem,
  families: readonly Ideal[],
  points: readonly Ideal[],
  run: Run,
): Promise<Problem> {
  const { ring } = problem;
  const covers: Poly[] = [];
  async function sparesPoints(f: Poly): Promise<boolean> {
    for (const point of points) if ((await membersOf(ring, point, [f], run)).length > 0) return false;
    return true;
  }
  for (const family of families) {
    if ((await membersOf(ring, family, covers, run)).length > 0) continue;
    const elements = elementsOf(problem, family);
    let cover = elements.next().value;
    while (!(await sparesPoints(cover))) cover = elements.next().value;
    covers.push(cover);
  }
  return { ...problem, denominators: [...problem.denominators, ...covers] };
}
