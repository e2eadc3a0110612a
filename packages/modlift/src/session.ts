import { type Input, readSystem, type System } from '@modlift/formats';
import { type Executor, Run, type Statistics } from '@modlift/modular';
import { isPrime } from '@modlift/number-theory';
import { InputError } from '@modlift/polynomial';
import { minimalPolynomialOf, parameterNamesOf, plainCharacteristicOf } from '@modlift/polynomial/internal';
import { withCode } from './errors';
import { openExecutor, openLongJob } from './executor';
import type { Checked, Options } from './options';

/** What every result says. */
export interface Result {
  /** A number below 2^53, and a string of decimal digits above. */
  // biome-ignore lint/suspicious/noExplicitAny: with a union, a program that takes it for a number would not compile
  readonly characteristic: any;
  readonly variables: string[];
  /** Only if there are any. The result is then the one for generic values of them. */
  readonly parameters?: string[];
  /** In Singular's spelling: `dp` for grevlex, `lp` for lex. */
  readonly order: string;
  /** Only if the field has a generator. */
  readonly minimalPolynomial?: string;
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved the result. */
  readonly proof?: string;
  /** Options that were ignored, and readings of the input that are likely right but worth showing to the user. */
  readonly warnings: string[];
  readonly statistics: Statistics;
}

const threadLimit = 1024;

export function checkThreads(threads: number | undefined): void {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= threadLimit)) {
    throw new InputError('option', `expected from 1 to ${threadLimit} threads, got ${threads}`);
  }
}

/** What a checkpoint belongs to. Stored checkpoints hold its digest, so it must never change. */
function identityOf({ ring, polynomials }: System): unknown {
  const { field, variables, ordering } = ring;
  const texts = polynomials.map((f) => ring.format(f));
  const identity = [plainCharacteristicOf(field), minimalPolynomialOf(field) ?? null, variables, ordering.name, texts];
  return field.parameters ? [...identity, parameterNamesOf(field)] : identity;
}

/**
 * Does the work with a run of its own, and stops the run's threads afterwards.
 * The work passes its input to `claim`, which refuses a checkpoint of another.
 */
export async function withRun<R>(
  options: Options,
  work: (run: Run, claim: (system: System) => void) => Promise<R>,
): Promise<R> {
  const { threads, firstPrimes = [], checkpoint, redis } = options;
  checkThreads(threads);
  const wrong = firstPrimes.find((prime) => !(Number.isInteger(prime) && prime < 2 ** 31 && isPrime(prime)));
  if (wrong !== undefined)
    throw new InputError('option', `expected first primes that are primes below 2^31, got ${wrong}`);
  if (options.trustWorkers && redis === undefined) {
    throw new InputError('option', 'there are no workers to trust without the URL of a Redis server');
  }
  options.signal?.throwIfAborted();
  const own = options.executor ? undefined : openExecutor(threads, { onWarning: options.onWarning });
  const executor = (options.executor ?? own) as Executor;
  const job = (checkpoint ?? redis) === undefined ? undefined : await openLongJob(options, executor);
  const run = Run.of({ ...options, executor, ...job?.options });
  try {
    return await work(run, (system) => checkpoint && job?.claim(identityOf(system)));
  } catch (error) {
    throw withCode(error);
  } finally {
    // The result need not wait for the threads to end.
    void own?.close?.();
    await job?.close(run.statistics);
  }
}

/** The body of a front-door function: reads the input, does the work, and adds what every result says. */
export function answer<Found extends Pick<Result, 'certainty' | 'proof'>>(
  input: Input,
  options: Checked<Options>,
  work: (system: System, run: Run) => Promise<Found>,
): Promise<Found & Result> {
  return withRun(options, async (run, claim) => {
    const system = await readSystem(input, options);
    claim(system);
    const { field, variables, ordering } = system.ring;
    return {
      ...(await work(system, run)),
      characteristic: plainCharacteristicOf(field),
      variables: system.translation?.unknowns.map(({ name }) => name) ?? [...variables],
      ...(field.parameters && { parameters: parameterNamesOf(field) }),
      order: ordering.name,
      ...(field.generator && { minimalPolynomial: minimalPolynomialOf(field) }),
      warnings: [...options.warnings, ...system.warnings],
      statistics: run.statistics,
    };
  });
}
