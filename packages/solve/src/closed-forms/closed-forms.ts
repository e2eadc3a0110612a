import type { Run, Task } from '@modlift/modular';
import { type Branch, minimalPolynomial } from '@modlift/primdec';
import type { IntegerPolynomial } from '@modlift/univariate-q';
import { enclosuresOn, type Place } from '../enclosures';
import { sieveTask } from './sieve';
import { MOST_DEGREE, SquareRoots } from './square-roots';
import { formatSurd } from './surd';

interface Request {
  readonly places: readonly Place[];
  /** By variable. */
  readonly minimal: ReadonlyMap<number, IntegerPolynomial>;
}

export const closedFormTask: Task<Branch, Request, (string | undefined)[]> = {
  name: 'solve/closed-forms',
  run(branch, { places, minimal }, poll) {
    const [roots, enclosureOf] = [new SquareRoots({ poll }), enclosuresOn(branch, poll)];
    return places.map((place) => {
      const f = minimal.get(place.variable);
      const surd = f && roots.express(f, enclosureOf(place));
      return surd && formatSurd(surd);
    });
  },
};

/** For each place of an irrational coordinate on a branch, its expression in square roots if it has one. */
export async function closedFormsOf(
  branch: Branch,
  places: readonly Place[],
  run: Run,
): Promise<(string | undefined)[]> {
  const degree = branch.eliminant.length - 1;
  // The degree of a coordinate divides that of the branch.
  const most = Math.min(MOST_DEGREE, degree & -degree);
  const variables = [...new Set(places.map(({ variable }) => variable))];
  if (most === 1 || variables.length === 0) return [];
  const left = degree === 2 ? variables : await run.execute('closed forms', sieveTask, branch, { variables, most });
  const minimal: Map<number, IntegerPolynomial> = new Map();
  for (const variable of left) minimal.set(variable, await minimalPolynomial(branch, variable, run));
  return left.length > 0 ? run.execute('closed forms', closedFormTask, branch, { places, minimal }) : [];
}
