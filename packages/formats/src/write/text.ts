import type { PolynomialRing } from '@modlift/polynomial';
import { minimalPolynomialOf } from '../read/ring';
import { type Printed, separated } from './separated';

/** One line, such as `Q[x, y], order dp` or `Q(a)[x], order lp, minimal polynomial a^2+1`. */
export function describeRing<T>({ field, variables, ordering }: PolynomialRing<T>): string {
  const rationals = field.generator ? `Q(${field.generator.name})` : 'Q';
  const name = field.characteristic === 0 ? rationals : `GF(${field.characteristic})`;
  const minimal = field.generator ? `, minimal polynomial ${minimalPolynomialOf(field)}` : '';
  return `${name}[${variables.join(', ')}], order ${ordering.name}${minimal}`;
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
