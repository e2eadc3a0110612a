import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { rename } from './rename';
import { separated } from './separated';

/** An input file for msolve. That format has no comments and no ordering. */
export function writeMsolve<T>(ring: PolynomialRing<T>, polynomials: Iterable<string>): Iterable<string> {
  if (ring.field.generator) throw new InputError('unsupported', "msolve's format has no number fields: choose another");
  return chunks(ring, polynomials);
}

function* chunks<T>({ variables, field }: PolynomialRing<T>, polynomials: Iterable<string>): Generator<string> {
  const { convert } = rename(variables, (name) => /^[A-Za-z]\w*$/.test(name));
  yield `${variables.map(convert).join(',')}\n${field.characteristic}\n`;
  yield* separated(polynomials, ',\n', convert);
  yield '\n';
}
