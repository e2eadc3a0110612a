import type { PolynomialRing } from '@modlift/polynomial';
import {
  constantNamesOf,
  minimalPolynomialOf,
  parameterNamesOf,
  plainCharacteristicOf,
} from '@modlift/polynomial/internal';
import { type Printed, stringOf } from './separated';

/** Goes up only when a key changes its meaning. New keys may appear within a version. */
export const formatVersion = 1;

/**
 * The chunks of a JSON object with the format version, the ring and these keys. A bigint is written as a number.
 * At any depth, an iterable that is not an array is written as one, lazily. Its strings must be polynomials as
 * `ring.format` writes them: they are not searched for characters to escape unless a name in the ring has one.
 */
export function* writeJson<T>(ring: PolynomialRing<T>, keys: Readonly<Record<string, unknown>>): Generator<string> {
  for (const chunk of writePrintedJson(ring, keys)) yield stringOf(chunk);
}

/** Like `writeJson`, but polynomials that are given as bytes may stay so. */
export function* writePrintedJson<T>(
  ring: PolynomialRing<T>,
  keys: Readonly<Record<string, unknown>>,
): Generator<Printed> {
  const { field, variables, ordering } = ring;
  const names = [...variables, ...constantNamesOf(field)].join('');
  const verbatim = JSON.stringify(names) === `"${names}"`;
  const parameters = field.parameters && parameterNamesOf(field);
  const common = {
    formatVersion,
    characteristic: plainCharacteristicOf(field),
    variables,
    parameters,
    order: ordering.name,
  };
  yield* writeValue({ ...common, minimalPolynomial: minimalPolynomialOf(field), ...keys }, '\n', verbatim);
  yield '\n';
}

function* writeValue(value: unknown, indent: string, verbatim: boolean): Generator<Printed> {
  if (typeof value !== 'object' || value === null) {
    yield typeof value === 'bigint' ? `${value}` : (JSON.stringify(value) ?? 'null');
    return;
  }
  if (Array.isArray(value) && value.every((item) => typeof item === 'string' || typeof item === 'number')) {
    yield `[${value.map((item) => JSON.stringify(item)).join(', ')}]`;
    return;
  }
  const inner = `${indent}  `;
  let separator = '';
  if (Symbol.iterator in value) {
    yield '[';
    for (const item of value as Iterable<unknown>) {
      const isPolynomial = !Array.isArray(value) && (typeof item === 'string' || item instanceof Uint8Array);
      if (isPolynomial && verbatim) yield* [`${separator}${inner}"`, item, '"'];
      else {
        yield separator + inner;
        yield* writeValue(isPolynomial ? stringOf(item) : item, inner, verbatim);
      }
      separator = ',';
    }
    yield separator ? `${indent}]` : ']';
    return;
  }
  yield '{';
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    yield `${separator}${inner}${JSON.stringify(key)}: `;
    yield* writeValue(item, inner, verbatim);
    separator = ',';
  }
  yield separator ? `${indent}}` : '}';
}
