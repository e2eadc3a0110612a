import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { characteristicOf } from '@modlift/polynomial/internal';
import { degreeAbove, degreeBound } from './degrees';
import type { WriteOptions } from './options';
import { rename } from './rename';
import { codeAt, type Printed, separated } from './separated';

/** msolve keeps each exponent, and their sum, in 16 bits. */
const degreeLimit = 2 ** 16 - 1;
/** The size of msolve's buffer for one term. */
const termSize = 50_000;

/** An input file for msolve. That format has no comments and no ordering. */
export function writeMsolve<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  options: WriteOptions,
): Iterable<string | Text> {
  if (ring.field.generator) {
    const fields = ring.field.characteristic === 0 ? 'number fields' : 'extension fields';
    throw new InputError('unsupported', `msolve's format has no ${fields}: choose another`);
  }
  if (ring.field.parameters) throw new InputError('unsupported', "msolve's format has no parameters: choose another");
  return chunks(ring, polynomials, options);
}

function* chunks<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  { onWarning, leadingMonomials }: WriteOptions,
): Generator<string | Text> {
  const { variables, field, ordering } = ring;
  let isZero = true;
  let checksDegrees = degreeBound(ring, leadingMonomials) > degreeLimit;
  let checksLengths = true;
  const inspect = (written: Printed): void => {
    isZero &&= written.length === 1 && codeAt(written, 0) === 48;
    const degree = checksDegrees && degreeAbove(degreeLimit, written, variables.length);
    if (degree) {
      checksDegrees = false;
      onWarning?.(`msolve will misread a term of degree ${degree} without a word: its limit is ${degreeLimit}`);
    }
    if (checksLengths && hasLongTerm(written)) {
      checksLengths = false;
      onWarning?.(`msolve will refuse this file: a term does not fit in its ${termSize} characters`);
    }
  };

  if (ordering.kind !== 'global') {
    onWarning?.(`msolve has no ${ordering.kind} orderings: it will take these polynomials for another, global ideal`);
  }
  if (field.characteristic >= 2 ** 31) onWarning?.('msolve cannot compute in this field: its primes are below 2^31');
  const { spell, rewrite } = rename(variables, (name) => /^[A-Za-z]\w*$/.test(name));
  yield `${variables.map(spell).join(',')}\n${characteristicOf(field)}\n`;
  yield* separated(polynomials, ',\n', rewrite, onWarning && inspect);
  yield '\n';
  if (isZero) onWarning?.('msolve will refuse this file: it needs a polynomial that is not zero');
}

/**
 * Whether a term with its sign fills the buffer. The last term counts one character more.
 * The search leaps by the buffer's size and walks back to a sign, so it reads one term for each leap.
 */
function hasLongTerm(text: Printed): boolean {
  for (let start = 0; start + termSize - 1 <= text.length; ) {
    let sign = start + termSize - 1;
    while (sign > start && codeAt(text, sign) !== 43 && codeAt(text, sign) !== 45) sign--;
    if (sign === start) return true;
    start = sign;
  }
  return false;
}
