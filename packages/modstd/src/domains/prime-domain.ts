import { type Task, tasksOf } from '@modlift/modular';
import type { Field } from '@modlift/polynomial';
import type { Algorithm } from '../context/algorithm';
import type { Domain } from './domain';
import { primeFieldDomain, primeFieldTask } from './prime-field';
import { atPrimes, rationalDomain } from './rationals';

/**
 * The domain of Q or of a prime field. `domainOf` in `@modlift/domains` adds the fields that need further packages.
 * @throws TypeError for a number field.
 */
export function primeDomainOf<T>(field: Field<T>): Domain<T> {
  if (field.generator) throw new TypeError('expected a ring over Q or a prime field, got one over a number field');
  const domain: Domain<unknown> = field.characteristic === 0 ? rationalDomain : primeFieldDomain;
  return domain as Domain<T>;
}

/** What a worker must serve to run an algorithm over Q and over prime fields. */
export function primeDomainTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...tasksOf(atPrimes(algorithm)), primeFieldTask(algorithm)];
}
