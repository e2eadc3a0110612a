import { type Input, type ReadOptions, readSystem, type System } from '@modlift/formats';
import { Run, type RunOptions, type Statistics } from '@modlift/modular';
import { isPrime } from '@modlift/number-theory';
import { InputError, type NumberField } from '@modlift/polynomial';
import { openExecutor } from './executor';

/** The options of every function: the ring, for input that does not declare it, and how to run. */
export interface Options extends Omit<ReadOptions, 'denominators'>, RunOptions {
  /** By default, one for each core. */
  readonly threads?: number;
}

/** What every result says. */
export interface Result {
  readonly characteristic: number;
  readonly variables: string[];
  /** In Singular's spelling: `dp` for grevlex, `lp` for lex. */
  readonly order: string;
  /** Only over a number field. */
  readonly minimalPolynomial?: string;
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved it. */
  readonly proof?: string;
  /** Readings of the input that are likely right, but worth showing to the user. */
  readonly warnings: string[];
  readonly statistics: Statistics;
}

const threadLimit = 1024;

/** Does the work with a run of its own, and stops the run's threads afterwards. */
export async function withRun<R>(options: Options, work: (run: Run) => Promise<R>): Promise<R> {
  const { threads, firstPrimes = [] } = options;
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= threadLimit)) {
    throw new InputError('option', `expected from 1 to ${threadLimit} threads, got ${threads}`);
  }
  const wrong = firstPrimes.find((prime) => !(Number.isInteger(prime) && prime < 2 ** 31 && isPrime(prime)));
  if (wrong !== undefined)
    throw new InputError('option', `expected first primes that are primes below 2^31, got ${wrong}`);
  options.signal?.throwIfAborted();
  const own = options.executor ? undefined : openExecutor(threads);
  try {
    return await work(Run.of({ ...options, executor: options.executor ?? own }));
  } finally {
    await own?.close?.();
  }
}

/** The body of a front-door function: reads the input, does the work, and adds what every result says. */
export function answer<Found extends Pick<Result, 'certainty' | 'proof'>>(
  input: Input,
  options: Options & ReadOptions,
  work: (system: System, run: Run) => Promise<Found>,
): Promise<Found & Result> {
  return withRun(options, async (run) => {
    const system = await readSystem(input, options);
    const { field, variables, ordering } = system.ring;
    return {
      ...(await work(system, run)),
      characteristic: field.characteristic,
      variables: [...variables],
      order: ordering.name,
      ...(field.generator && { minimalPolynomial: field.format((field as NumberField).minimalPolynomial) }),
      warnings: system.warnings,
      statistics: run.statistics,
    };
  });
}
