import type { Field, PolynomialRing } from '@modlift/polynomial';
import {
  characteristicOf,
  extensionDegreeOf,
  isFunctionField,
  minimalPolynomialOf,
} from '@modlift/polynomial/internal';
import { type Printed, separated } from './separated';

/** `Q`, `Q(a)`, `GF(7)`, `GF(2^8)`, `Q(a, b)` or `GF(7)(t)`. */
export function describeField(field: Field<unknown>): string {
  if (isFunctionField(field)) return `${describeField(field.ring.field)}(${field.ring.variables.join(', ')})`;
  if (field.characteristic === 0) return field.generator ? `Q(${field.generator.name})` : 'Q';
  return `GF(${characteristicOf(field)}${field.generator ? `^${extensionDegreeOf(field)}` : ''})`;
}

/** One line, such as `Q[x, y], order dp` or `Q(a)[x], order lp, minimal polynomial a^2+1`. */
export function describeRing<T>({ field, variables, ordering }: PolynomialRing<T>): string {
  const minimal = field.generator ? `, minimal polynomial ${minimalPolynomialOf(field)}` : '';
  return `${describeField(field)}[${variables.join(', ')}], order ${ordering.name}${minimal}`;
}

/** A polynomial a line, under comments from which the reader takes the ring. */
export function* writeText<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  notes: string[],
): Generator<string | Text> {
  yield `# ring: ${describeRing(ring)}\n`;
  if (notes.length > 0) yield `# ${notes.join(', ')}\n`;
  yield* separated(polynomials, '\n');
  yield '\n';
}
