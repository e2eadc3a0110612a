import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { rename } from './rename';
import { type Printed, separated } from './separated';

/** An input file for msolve. That format has no comments and no ordering. */
export function writeMsolve<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
): Iterable<string | Text> {
  if (ring.field.generator) throw new InputError('unsupported', "msolve's format has no number fields: choose another");
  return chunks(ring, polynomials);
}

function* chunks<T, Text extends Printed>(
  { variables, field }: PolynomialRing<T>,
  polynomials: Iterable<Text>,
): Generator<string | Text> {
  const { spell, rewrite } = rename(variables, (name) => /^[A-Za-z]\w*$/.test(name));
  yield `${variables.map(spell).join(',')}\n${field.characteristic}\n`;
  yield* separated(polynomials, ',\n', rewrite);
  yield '\n';
}
