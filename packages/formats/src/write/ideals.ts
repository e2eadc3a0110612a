import type { Monomial, PolynomialRing } from '@modlift/polynomial';
import { toLatex } from './latex';
import { checkHasVariable, type WriteOptions } from './options';
import { separated } from './separated';
import { writeSingular } from './singular';
import { describeRing } from './text';

/** One of several ideals in a file, called after its letter and number, as in `P2`. */
export interface NamedIdeal {
  readonly letter: string;
  readonly number: number;
  /** One line about the ideal. */
  readonly note: string;
  readonly polynomials: Iterable<string>;
  /** @internal As in the options of `writeBasis`. */
  readonly leadingMonomials?: readonly Monomial[];
}

function* asText<T>(ring: PolynomialRing<T>, ideals: readonly NamedIdeal[], note: string): Generator<string> {
  yield `# ring: ${describeRing(ring)}\n# ${note}\n`;
  for (const { letter, number, note, polynomials } of ideals) {
    yield `\n# ${letter}${number}: ${note}\n`;
    yield* separated(polynomials, '\n');
    yield '\n';
  }
}

function* asLatex<T>(ring: PolynomialRing<T>, ideals: readonly NamedIdeal[], note: string): Generator<string> {
  yield `% ring: ${describeRing(ring).replace(/\p{Cc}/gu, ' ')}\n% ${note}\n`;
  for (const { letter, number, note, polynomials } of ideals) {
    yield `% ${note}\n\\begin{align*}\n  ${letter}_{${number}} = \\langle & `;
    yield* separated(polynomials, ', \\\\\n  & ', toLatex(ring));
    yield ' \\rangle\n\\end{align*}\n';
  }
}

/**
 * The chunks of a file with a ring, a line about the result, and several ideals.
 * @throws InputError at once, if the format cannot express the ring.
 */
export function writeIdeals<T>(
  format: 'text' | 'singular' | 'latex',
  ring: PolynomialRing<T>,
  ideals: readonly NamedIdeal[],
  note: string,
  options: WriteOptions = {},
): Iterable<string> {
  if (format !== 'singular') return { text: asText, latex: asLatex }[format](ring, ideals, note);
  checkHasVariable(format, ring, options);
  const named = ideals.map((ideal) => ({ ...ideal, name: ideal.letter + ideal.number }));
  return writeSingular(ring, named, [note], options);
}
