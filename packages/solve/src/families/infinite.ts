import { verdictOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Family, Solution, Solutions } from '../answer';
import { type Listing, listProblem, type Settings } from '../listing';
import type { Poly, Problem } from '../problem';
import { hasConditions } from '../translation/constants';
import { Component } from './describe';
import { compareFamilies, minimalPrimesOf } from './ideals';
import { coversOf } from './isolated';
import { firstSlices, innerSamples, type Slice, samplesOnSlices, slicesNear } from './slices';
import { samplesOnStrata } from './strata';
import { finishes, finishesWithin } from './time-limit';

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
  /** For the components whose samples come from a slice: whether they show that the conditions leave the full dimension. */
  private readonly sliced: Map<Component, boolean> = new Map();

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
  ) {}

  async complete(run: Run): Promise<void> {
    const components = await this.decompose(run);
    for (const one of components) {
      await one.parametrize(run);
      await this.sample(one, firstSlices(one.free), run);
    }
    for (const one of components.filter((one) => !this.samples.has(one))) {
      const samples = await samplesOnStrata(this.restricted(one), one.prime, this.realSettings, run);
      this.samples.set(one, samples);
    }
    for (const one of components.filter((one) => !this.sliced.has(one))) {
      const [first] = this.samples.get(one) as Solution[];
      if (first) await this.sample(one, slicesNear(first, this.problem, one.free), run);
    }
    if (!hasConditions(this.problem)) return;
    await finishesWithin(EMPTINESS_MILLISECONDS, run, async (own) => {
      for (const one of components.filter((one) => this.samples.get(one)?.length === 0)) {
        if (await this.isEmpty(one, own)) this.components = this.components?.filter((other) => other !== one);
      }
    });
  }

  private get realSettings(): Settings {
    return { ...this.settings, complex: false };
  }

  private async sample(one: Component, slices: readonly Slice[], run: Run): Promise<void> {
    const question = [this.restricted(one), one.free, slices, this.realSettings, run] as const;
    const inner = hasConditions(this.problem) ? await innerSamples(...question) : [];
    const samples = inner.length > 0 ? inner : await samplesOnSlices(...question);
    if (samples.length === 0) return;
    this.samples.set(one, samples);
    this.sliced.set(one, inner.length > 0);
  }

  private restricted({ prime }: Component): Problem {
    return { ...this.problem, equations: prime.basis };
  }

  private async decompose(run: Run): Promise<Component[]> {
    const { problem } = this;
    const { ring, equations, denominators } = problem;
    const primes = await minimalPrimesOf(ring, equations, run, denominators);
    const [families, points] = [
      primes.filter(({ dimension }) => dimension > 0),
      primes.filter(({ dimension }) => dimension === 0),
    ];
    const components: Component[] = [];
    for (const prime of families) components.push(await Component.of(problem, prime, run));
    components.sort(compareFamilies);
    if (points.length > 0) {
      const covers = (await coversOf(ring, families, points, run)) as Poly[];
      this.isolated = await listProblem({ ...problem, denominators: [...denominators, ...covers] }, this.settings, run);
    }
    this.components = components;
    return components;
  }

  /** A wrong branch of a root, or an inequality, may leave nothing of a component. */
  private async isEmpty(component: Component, run: Run): Promise<boolean> {
    const [family, settings] = [this.restricted(component), { ...this.settings, complex: true, closedForms: false }];
    if ((await samplesOnSlices(family, component.free, firstSlices(component.free), settings, run)).length > 0)
      return false;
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
    const isFull =
      families.length === 0 ||
      this.components.some((one) => one.prime.dimension === families[0].dimension && this.sliced.get(one));
    return {
      ...this.isolated,
      dimension: families[0]?.dimension ?? (isolatedCount > 0 ? 0 : -1),
      count: families.length > 0 ? null : isolatedCount,
      families,
      ...(isFull && { mayBeFewer: false }),
      hasRealSolution: verdicts.includes(true) || (verdicts.includes(null) ? null : false),
    };
  }
}

/** Adds the isolated solutions and the families to the answer for a problem of positive dimension. */
export async function describeInfinite(
  problem: Problem,
  undone: Solutions,
  settings: Settings,
  effort: true | 'quick',
  run: Run,
): Promise<Solutions> {
  const search = new Search(problem, settings);
  const isComplete = await finishes(effort, run, (own) => search.complete(own));
  const found = search.answer();
  return { ...undone, ...(found && { ...found, ...verdictOf(run, PROOF) }), isCutShort: !isComplete };
}
