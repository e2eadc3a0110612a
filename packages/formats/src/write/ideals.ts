import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { toLatex } from './latex';
import { separated } from './separated';
import { declareRing } from './singular';
import { describeRing } from './text';

/** One of several ideals in a file. It is called after its letter and number, as in `P2`. */
export interface NamedIdeal {
  readonly letter: string;
  readonly number: number;
  /** One line about it. */
  readonly note: string;
  readonly polynomials: Iterable<string>;
}

function* asText<T>(ring: PolynomialRing<T>, ideals: readonly NamedIdeal[], note: string): Generator<string> {
  yield `# ring: ${describeRing(ring)}\n# ${note}\n`;
  for (const { letter, number, note, polynomials } of ideals) {
    yield `\n# ${letter}${number}: ${note}\n`;
    yield* separated(polynomials, '\n');
    yield '\n';
  }
}

function* asSingular<T>(ring: PolynomialRing<T>, ideals: readonly NamedIdeal[], note: string): Generator<string> {
  const { head, rewrite, unused } = declareRing(ring, [note]);
  yield head;
  for (const { letter, number, note, polynomials } of ideals) {
    yield `// ${note}\nideal ${unused(letter + number)} =\n  `;
    yield* separated(polynomials, ',\n  ', rewrite);
    yield ';\n';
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
): Iterable<string> {
  if (format === 'singular' && ring.variables.length === 0) {
    throw new InputError('unsupported', 'the format singular needs a variable: give one with --vars');
  }
  return { text: asText, singular: asSingular, latex: asLatex }[format](ring, ideals, note);
}
