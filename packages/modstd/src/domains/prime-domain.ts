import { type Task, tasksOf } from '@modlift/modular';
import type { Field } from '@modlift/polynomial';
import { isFunctionField, isNumberField } from '@modlift/polynomial/internal';
import type { Algorithm } from '../context/algorithm';
import type { Domain } from './domain';
import { finiteFieldDomain, finiteFieldTask } from './finite-field';
import { atPrimes, rationalDomain } from './rationals';

/**
 * The domain of Q or of a finite field. `domainOf` in `@modlift/domains` adds the fields that need further packages.
 * @throws TypeError for a number field, or one with parameters.
 */
export function primeDomainOf<T>(field: Field<T>): Domain<T> {
  if (isNumberField(field))
    throw new TypeError('expected a ring over Q or a finite field, got one over a number field');
  if (isFunctionField(field)) throw new TypeError('expected a ring over Q or a finite field, got one with parameters');
  const domain: Domain<unknown> = field.characteristic === 0 ? rationalDomain : finiteFieldDomain;
  return domain as Domain<T>;
}

/** What a worker must serve to run an algorithm over Q and over finite fields. */
export function primeDomainTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...tasksOf(atPrimes(algorithm)), finiteFieldTask(algorithm)];
}
