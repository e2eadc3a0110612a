import type { Task } from '@modlift/modular';
import { isPrime } from '@modlift/number-theory';
import { UnrecoverableError } from 'bullmq';
import { decode } from '../codec';
import { type JobData, mismatch, printable, type Version } from '../protocol';

export interface ValidJob {
  readonly task: Task<object, unknown>;
  readonly shared: number;
  readonly args: unknown;
}

function refuse(reason: string): never {
  throw new UnrecoverableError(`a worker refused a job: ${reason}`);
}

function decodeArguments(text: string): unknown {
  try {
    return decode(Buffer.from(text, 'base64'));
  } catch {
    return refuse('its arguments cannot be read');
  }
}

function arePrimes(args: unknown): boolean {
  const isSmallPrime = (n: number): boolean => Number.isInteger(n) && n > 1 && n < 2 ** 31 && isPrime(n);
  return Array.isArray(args) && args.length > 0 && [...args].every(isSmallPrime);
}

/**
 * Reads a job. A job can do no more than choose among the worker's own tasks, and give the chosen one data.
 * @throws UnrecoverableError, which fails the job for good.
 */
export function validate(data: unknown, version: Version, tasks: ReadonlyMap<string, Task>): ValidJob {
  const { protocol, release, wireFormat, task: name, shared, args: text, ...others } = (data ?? {}) as Partial<JobData>;
  const difference = mismatch(version, { protocol, release, wireFormat });
  if (difference) refuse(`it has ${difference}`);
  const [other] = Object.keys(others);
  if (other !== undefined) refuse(`it has the unknown field ${printable(other)}`);
  const task = tasks.get(name as string) ?? refuse(`there is no task ${printable(name)}`);
  if (!Number.isSafeInteger(shared) || typeof text !== 'string') refuse('it lacks its input');
  const args = decodeArguments(text);
  if (task.isWellFormed && !arePrimes(args)) refuse('its arguments are not primes below 2^31');
  return { task: task as Task<object, unknown>, shared: shared as number, args };
}
