import { InputError } from '@modlift/polynomial';

export interface DegreeLimit {
  /**
   * The most solutions, counted with multiplicity, that a system may have. By default 20,000: the work grows at least
   * with their square. `Infinity` lifts the limit.
   */
  readonly maxDegree?: number;
  /** @internal What the caller's users call that option. */
  readonly maxDegreeName?: string;
}

const DEFAULT_LIMIT = 20_000;

/**
 * The limit among some options, as plain data.
 * @throws InputError unless it is a positive number.
 */
export function degreeLimitOf(limit: DegreeLimit): Required<DegreeLimit> {
  const { maxDegree = DEFAULT_LIMIT, maxDegreeName = 'the option maxDegree' } = limit;
  if (typeof maxDegree === 'number' && maxDegree >= 1) return { maxDegree, maxDegreeName };
  throw new InputError('option', `expected a positive number for ${maxDegreeName}, got ${String(maxDegree)}`);
}

/** @throws InputError if the degree of something is past the limit. */
export function checkDegree(what: string, degree: number | bigint, limit: DegreeLimit | undefined): void {
  if (degree <= (limit?.maxDegree ?? degree)) return;
  throw new InputError(
    'limit',
    `${what} has degree ${degree}, and the limit is ${limit?.maxDegree}: raise it with ${limit?.maxDegreeName}, for a run that may take hours`,
  );
}
