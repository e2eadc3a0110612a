import type { Rejection, Run, Task } from '@modlift/modular';
import type { Conductor } from '../modulo/grauert-remmert';
import { conductorOf, type Site } from '../modulo/sites';
import { type Answer, assemble, survey } from '../modulo/stages';
import { DIVIDES_DENOMINATOR, type Problem, reduceProblem } from './problem';

type Reduced = NonNullable<ReturnType<typeof reduceProblem>>;

function finish({ curve, question }: Reduced, sites: readonly Site[], trusted?: boolean): Answer {
  const conductors = sites.map((site) => conductorOf(curve, site));
  return assemble(curve, question, sites, conductors, trusted);
}

/** The answer at one prime, in the calling thread. */
export function answerAt(problem: Problem, prime: number, poll: () => void, trusted?: boolean): Answer | Rejection {
  const reduced = reduceProblem(problem, prime, poll);
  if (!reduced) return DIVIDES_DENOMINATOR;
  const found = survey(reduced.curve, reduced.question, trusted);
  return Array.isArray(found) ? finish(reduced, found, trusted) : found;
}

/** Gives the sites if they are worth sharing out, and else goes on to the answer. */
const surveyTask: Task<Problem, number, Answer | Rejection | Site[]> = {
  name: 'curves/survey',
  run(problem, prime, poll) {
    const reduced = reduceProblem(problem, prime, poll);
    if (!reduced) return DIVIDES_DENOMINATOR;
    const found = survey(reduced.curve, reduced.question);
    const isSmall = Array.isArray(found) && found.filter(({ kind }) => kind === 'component').length < 2;
    return isSmall ? finish(reduced, found) : found;
  },
};

const siteTask: Task<Problem, { prime: number; site: Site }, Conductor> = {
  name: 'curves/site',
  run: (problem, { prime, site }, poll) => conductorOf((reduceProblem(problem, prime, poll) as Reduced).curve, site),
};

const assembleTask: Task<Problem, { prime: number; sites: Site[]; conductors: Conductor[] }, Answer> = {
  name: 'curves/assemble',
  run(problem, { prime, sites, conductors }, poll) {
    const { curve, question } = reduceProblem(problem, prime, poll) as Reduced;
    return assemble(curve, question, sites, conductors);
  },
};

export const answerTasks: readonly Task[] = [surveyTask, siteTask, assembleTask];

/** The answer at one prime, with the components of the singular locus side by side on the workers. */
export async function answerInParallel(problem: Problem, prime: number, run: Run): Promise<Answer | Rejection> {
  const execute = <Args, Result>(task: Task<Problem, Args, Result>, args: Args): Promise<Result> =>
    run.executor.run(task, problem, args, run.signal);
  const sites = await execute(surveyTask, prime);
  if (!Array.isArray(sites)) return sites;
  const conductors = await run.map(sites, (site) => execute(siteTask, { prime, site }));
  return execute(assembleTask, { prime, sites, conductors });
}
