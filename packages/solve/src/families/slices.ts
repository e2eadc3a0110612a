// Giving the free unknowns values leaves finitely many solutions. These are plainer than critical points, and come far sooner.
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import type { Inequality, Unknown } from '@modlift/polynomial/internal';
import type { Solution } from '../answer';
import { listProblem, type Settings } from '../listing';
import { type Problem, variablesOf } from '../problem';

/** A value for each free unknown, or for the cosine of an angle. */
export type Slice = readonly Rational[];

const FIRST_VALUES: readonly ((index: bigint) => Rational)[] = [
  () => rational(0n),
  () => rational(1n),
  (index) => rational(index + 2n),
  () => rational(-1n),
  (index) => rational(index % 2n === 0n ? 1n : -1n, index + 2n),
  (index) => rational(index % 2n === 0n ? -2n - index : index + 4n),
];

export function firstSlices(free: readonly Unknown[]): Slice[] {
  return FIRST_VALUES.map((valueAt) => free.map((_, index) => valueAt(BigInt(index))));
}

/** Ever nearer to a real solution. */
export function slicesNear({ values }: Solution, { unknowns }: Problem, free: readonly Unknown[]): Slice[] {
  const near = free.map((one) => ('cos' in one ? Math.cos : Number)(values[unknowns.indexOf(one)].nearest.re));
  return [1, 10, 1000]
    .filter((scale) => near.every((value) => Number.isFinite(value * scale)))
    .map((scale) => near.map((value) => rational(BigInt(Math.round(value * scale)), BigInt(scale))));
}

/** The wanted solutions of the first slice that has some. The problem's equations are the family's. */
export async function samplesOnSlices(
  family: Problem,
  free: readonly Unknown[],
  slices: readonly Slice[],
  settings: Settings,
  run: Run,
  isWanted: (solution: Solution) => boolean = () => true,
): Promise<Solution[]> {
  const { ring, equations } = family;
  for (const slice of slices) {
    const cuts = free.map((one, index) =>
      ring.subtract(ring.variable(variablesOf(one)[0]), ring.constant(slice[index])),
    );
    const { solutions } = await listProblem({ ...family, equations: [...equations, ...cuts] }, settings, run);
    if (solutions.some(isWanted)) return solutions.filter(isWanted);
  }
  return [];
}

/**
 * Real solutions at which every condition holds strictly, and which are simple zeros of their slice. By the implicit
 * function theorem, all nearby values of the free unknowns then have a solution too.
 */
export function innerSamples(
  family: Problem,
  free: readonly Unknown[],
  slices: readonly Slice[],
  settings: Settings,
  run: Run,
): Promise<Solution[]> {
  const { ring, auxiliaries } = family;
  const denominator = ring.constant(ring.field.one);
  const positive = auxiliaries.flatMap(({ kind, variable, text }): Inequality<Rational>[] =>
    kind === 'root' || kind === 'abs'
      ? [{ value: { numerator: ring.variable(variable), denominator }, isStrict: true, text }]
      : [],
  );
  const inner = {
    ...family,
    inequalities: [...family.inequalities.map((one) => ({ ...one, isStrict: true })), ...positive],
    denominators: [
      ...family.denominators,
      ...auxiliaries.flatMap((one) => (one.kind === 'real root' ? [ring.variable(one.variable)] : [])),
    ],
  };
  return samplesOnSlices(inner, free, slices, settings, run, ({ multiplicity }) => multiplicity === 1);
}
