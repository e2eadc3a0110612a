import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { writePrintedJson } from './json';
import { writeLatex } from './latex';
import { writeMsolve } from './msolve';
import { asComment, checkHasVariable, type WriteOptions } from './options';
import { writeSingular } from './singular';
import { writeText } from './text';

/** The formats in which results are written. */
export const outputFormats = ['text', 'json', 'singular', 'msolve', 'latex'] as const;
export type OutputFormat = (typeof outputFormats)[number];

/** What is known about a result, by JSON key. Formats with comments show the strings and numbers among them. */
export type Facts = Readonly<Record<string, unknown>>;

/**
 * The chunks of a file with a ring and polynomials, given as `ring.format` writes them or as the UTF-8 of that.
 * Each polynomial is asked for only when its turn comes, and all formats but LaTeX pass it on without a copy.
 * @throws InputError at once, if the format cannot express the ring.
 */
export function writeBasis<T, Text extends string | Uint8Array = string>(
  format: OutputFormat,
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  facts: Facts = {},
  options: WriteOptions = {},
): Iterable<string | Text> {
  const notes = Object.entries(facts)
    .filter(([, value]) => /string|number|bigint/.test(typeof value))
    .map(([key, value]) => asComment(`${key}: ${value}`));
  if (format === 'singular' || format === 'msolve') checkHasVariable(format, ring, options);
  switch (format) {
    case 'text':
      return writeText(ring, polynomials, notes);
    case 'json':
      return writePrintedJson(ring, {
        ...facts,
        basis: { [Symbol.iterator]: () => polynomials[Symbol.iterator]() },
      }) as Iterable<string | Text>;
    case 'singular':
      return writeSingular(
        ring,
        [{ name: 'I', polynomials, leadingMonomials: options.leadingMonomials }],
        notes,
        options,
      );
    case 'msolve':
      return writeMsolve(ring, polynomials, options);
    case 'latex':
      return writeLatex(ring, polynomials, notes);
    default:
      throw new InputError('unsupported', `expected one of the formats ${outputFormats.join(', ')}, got ${format}`);
  }
}
