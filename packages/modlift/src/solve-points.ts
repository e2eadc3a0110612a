// The result of `solve` as a JavaScript program likes it: plain numbers, and a short view in the console.
import { InputError } from '@modlift/polynomial';
import type { SolveResult, Value } from './solve-result';

type Inspect = (value: unknown, options: object) => string;

function mapValues<From, To>(record: Record<string, From>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, convert(value)]));
}

/** What the values are, if they are no doubles. */
function otherValuesOf({
  parameters,
  characteristic,
  minimalPolynomial,
}: Omit<SolveResult, 'points'>): string | undefined {
  if (parameters) return 'formulas in the parameters';
  return characteristic !== 0 && (minimalPolynomial || typeof characteristic !== 'number')
    ? 'elements of a field that no double can hold'
    : undefined;
}

/** The keys that answer the question, down to the values. The others are named. */
function view(this: SolveResult, depth: number, options: object, inspect?: Inspect): unknown {
  const brief = (values: Record<string, Value>): object => mapValues(values, ({ nearest: _, ...value }) => value);
  const { count, dimension, certainty, mayBeFewer, hasRealSolution, assuming, complete, families, warnings } = this;
  const entries = Object.entries({
    count,
    ...(count === null && { dimension, mayBeFewer, hasRealSolution, complete }),
    certainty,
    points: otherValuesOf(this) ? undefined : this.points,
    solutions: this.solutions.map(({ real, multiplicity, values, root }) => ({
      real,
      multiplicity,
      values: brief(values),
      ...(root && { root }),
    })),
    families:
      count === null ? (families?.map((one) => ({ ...one, samples: one.samples.map(brief) })) ?? families) : undefined,
    assuming,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
  const shown = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  if (!inspect || depth < 0) return shown;
  const others = Object.keys(this).filter((key) => !(key in shown));
  return `${inspect(shown, { ...options, depth: 6, breakLength: 120 })} and ${others.join(', ')}`;
}

export function withPoints(found: Omit<SolveResult, 'points'>): SolveResult {
  const others = otherValuesOf(found);
  const real = others ? [] : found.solutions.filter((solution) => solution.real);
  const points = real.map(({ values }) => mapValues(values, ({ nearest, re }) => nearest?.re ?? Number(re)));
  const result = { points, ...found };
  // An empty list would say that there is no solution.
  function refuse(): never {
    throw new InputError('unsupported', `the values are ${others}, so there are no points: read solutions instead`);
  }
  if (others) Object.defineProperty(result, 'points', { enumerable: false, get: refuse });
  return Object.defineProperty(result, Symbol.for('nodejs.util.inspect.custom'), { value: view });
}
