import { verdictOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Family, Solution, Solutions } from '../answer';
import { type Listing, listProblem, type Settings } from '../listing';
import type { Problem } from '../problem';
import { hasConditions } from '../translation/constants';
import { Component } from './describe';
import { type Ideal, membersOf, minimalPrimesOf } from './ideals';
import { withoutFamilies } from './isolated';
import { samplesOnSlices, samplesOnStrata } from './samples';
import { finishesWithin } from './time-limit';

/** With the time to load this code and to stop, a quick description stays under a second. */
const QUICK_MILLISECONDS = 600;

/** Ruling out the complex points of a family doubles its variables, and no answer depends on it but a shorter list. */
const EMPTINESS_MILLISECONDS = 5000;

const MOST_SAMPLES = 2;

const PROOF = 'factors and proved bases';

/** What is known so far. The steps come in the order of their worth, as the time may end any of them. */
class Search {
  private components: Component[] | undefined;
  private isolated: Listing | undefined;
  /** An empty list says that there is no real solution. */
  private readonly samples: Map<Component, Solution[]> = new Map();

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
  ) {}

  async complete(run: Run): Promise<void> {
    const components = await this.decompose(run);
    const real = { ...this.settings, complex: false };
    for (const one of components) {
      await one.parametrize(run);
      const samples = await samplesOnSlices(this.restricted(one), one.freeVariables, real, run);
      if (samples.length > 0) this.samples.set(one, samples);
    }
    for (const one of components.filter((one) => !this.samples.has(one))) {
      this.samples.set(one, await samplesOnStrata(this.restricted(one), one.prime, real, run));
    }
    if (!hasConditions(this.problem)) return;
    await finishesWithin(EMPTINESS_MILLISECONDS, run, async (own) => {
      for (const one of components.filter((one) => this.samples.get(one)?.length === 0)) {
        if (await this.isEmpty(one, own)) this.components = this.components?.filter((other) => other !== one);
      }
    });
  }

  private restricted({ prime }: Component): Problem {
    return { ...this.problem, equations: prime.basis };
  }

  private async decompose(run: Run): Promise<Component[]> {
    const { problem } = this;
    const { ring, equations, denominators } = problem;
    const [families, points]: Ideal[][] = [[], []];
    for (const prime of await minimalPrimesOf(ring, equations, run)) {
      const isPole = (await membersOf(ring, prime, denominators, run)).length > 0;
      if (!isPole) (prime.dimension > 0 ? families : points).push(prime);
    }
    const components: Component[] = [];
    for (const prime of families) components.push(await Component.of(problem, prime, run));
    const textOf = ({ description }: Component): string => description.basis.join();
    components.sort(
      (a, b) =>
        b.prime.dimension - a.prime.dimension ||
        Number(a.prime.degree - b.prime.degree) ||
        (textOf(a) < textOf(b) ? -1 : 1),
    );
    if (points.length > 0)
      this.isolated = await listProblem(await withoutFamilies(problem, families, points, run), this.settings, run);
    this.components = components;
    return components;
  }

  /** A wrong branch of a root, or an inequality, may leave nothing of a component. */
  private async isEmpty(component: Component, run: Run): Promise<boolean> {
    const [family, settings] = [this.restricted(component), { ...this.settings, complex: true, closedForms: false }];
    if ((await samplesOnSlices(family, component.freeVariables, settings, run)).length > 0) return false;
    return (await samplesOnStrata(family, component.prime, settings, run)).length === 0;
  }

  /** Undefined while the components are not known. */
  answer(): Partial<Solutions> | undefined {
    if (!this.components) return undefined;
    const families = this.components.map((one): Family => {
      const samples = this.samples.get(one);
      const values = samples?.slice(0, MOST_SAMPLES).map((sample) => sample.values) ?? [];
      return { ...one.description, hasRealSolution: samples ? samples.length > 0 : null, samples: values };
    });
    const { solutions = [], isolatedCount = 0 } = this.isolated ?? {};
    const verdicts = [...families.map((one) => one.hasRealSolution), solutions.some(({ real }) => real)];
    return {
      ...this.isolated,
      dimension: families[0]?.dimension ?? (isolatedCount > 0 ? 0 : -1),
      count: families.length > 0 ? null : isolatedCount,
      families,
      ...(families.length === 0 && { mayBeFewer: false }),
      hasRealSolution: verdicts.includes(true) || (verdicts.includes(null) ? null : false),
    };
  }
}

/** Adds the isolated solutions and the families to the answer for a problem of positive dimension. */
export async function describeInfinite(
  problem: Problem,
  undone: Solutions,
  settings: Settings,
  isQuick: boolean,
  run: Run,
): Promise<Solutions> {
  run.onProgress?.({ type: 'stage', stage: 'families' });
  const search = new Search(problem, settings);
  let isComplete = true;
  if (isQuick) isComplete = await finishesWithin(QUICK_MILLISECONDS, run, (own) => search.complete(own));
  else await search.complete(run);
  const found = search.answer();
  return { ...undone, ...(found && { ...found, ...verdictOf(run, PROOF) }), isCutShort: !isComplete };
}
