import { type OutputFormat, toLatex, writeJson } from '@modlift/formats';
import { formatRational, type Rational } from '@modlift/number-theory';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Solutions, Value } from '@modlift/solve';
import { describeSolutions, unknownsOf } from '../solve';

export const solutionFormats = ['text', 'json', 'latex'] as const;

/** A wider table would wrap, so each solution then gets a block of its own. */
const MOST_COLUMNS = 120;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A name that was not meant as an unknown is a common cause of infinitely many solutions, so the names are shown. */
function describeInfinite(variables: readonly string[], dimension: number): string[] {
  const unknowns = `${variables.length === 1 ? 'unknown' : `${variables.length} unknowns`} ${variables.join(', ')}`;
  return [
    `infinitely many solutions in the ${unknowns}: they form a set of dimension ${dimension}`,
    'this counts complex solutions: the real ones may be finitely many, or none',
  ];
}

function summary(variables: readonly string[], { dimension, count, solutions, certainty, proof }: Solutions): string[] {
  const verdict = `certainty: ${certainty}${proof === undefined ? '' : `, proof: ${proof}`}`;
  if (count === null) return [...describeInfinite(variables, dimension), verdict];
  if (count === 0) return ['no solution, real or complex', verdict];
  const real = solutions.filter((solution) => solution.real).length;
  if (count > solutions.length) {
    const shown = real === 0 ? 'no real solution' : counted(real, 'real solution');
    return [`${shown}; ${counted(count - real, 'complex solution')} left out (--complex lists them)`, verdict];
  }
  return [
    real === count ? counted(real, 'real solution') : `${counted(count, 'solution')}, ${real || 'none'} of them real`,
    verdict,
  ];
}

function isExactly(decimal: string, { numerator, denominator }: Rational): boolean {
  const [mantissa, exponent = '0'] = decimal.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent);
  return places > 0 && BigInt(whole + fraction) * denominator === numerator * 10n ** BigInt(places);
}

/** A rational coordinate has its fraction, and its decimals unless it is an integer. */
function describeValue({ re, im, exact }: Value, unit: string, about: string): string {
  if (exact?.denominator === 1n) return formatRational(exact);
  if (exact) return `${formatRational(exact)} ${isExactly(re, exact) ? '=' : about} ${re}`;
  if (im === '0') return re;
  if (re === '0') return im + unit;
  return `${re} ${im.startsWith('-') ? '-' : '+'} ${im.replace(/^-/, '')}${unit}`;
}

function* blocks([header, ...rows]: readonly string[][], { solutions }: Solutions): Generator<string> {
  const width = Math.max(...header.map(({ length }) => length));
  for (const [index, row] of rows.entries()) {
    const { multiplicity } = solutions[index];
    yield `\nsolution ${index + 1}${multiplicity === 1 ? '' : `, multiplicity ${multiplicity}`}\n`;
    for (const [column, cell] of row.entries()) yield `  ${header[column].padEnd(width)} = ${cell}\n`;
  }
}

/** A line for each solution, with a column for multiplicities if any is above 1. */
function* solutionsAsText<T>(ring: PolynomialRing<T>, found: Solutions): Generator<string> {
  const [variables, { solutions }] = [unknownsOf(ring), found];
  for (const line of summary(ring.variables, found)) yield `# ${line}\n`;
  if (solutions.length === 0 || variables.length === 0) return;
  const signed = (text: string): string => (text.startsWith('-') ? text : ` ${text}`);
  const rows = solutions.map(({ values }) => values.map((value) => signed(describeValue(value, 'i', '≈'))));
  if (new Set(rows.map((row) => row.join())).size < rows.length) {
    yield '# some solutions agree in all these digits (--digits shows more)\n';
  }
  const table = [variables.map(signed), ...rows];
  const full = solutions.some(({ multiplicity }) => multiplicity > 1)
    ? table.map((row, index) => [...row, index === 0 ? 'multiplicity' : `${solutions[index - 1].multiplicity}`])
    : table;
  const widths = full[0].map((_, column) => full.reduce((most, row) => Math.max(most, row[column].length), 0));
  if (variables.length > 1 && widths.reduce((sum, width) => sum + width + 2, -2) > MOST_COLUMNS) {
    yield* blocks([[...variables], ...rows], found);
    return;
  }
  for (const row of full)
    yield `${row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd()}\n`;
}

export function valueAsLatex(value: Value): string {
  return describeValue(value, '\\,i', '\\approx')
    .replace(/(?<!\d)(\d+)\/(\d+)/, '\\frac{$1}{$2}')
    .replace(/e\+?(-?\d+)/g, ' \\cdot 10^{$1}');
}

/** An `array` with a row for each solution. */
function* solutionsAsLatex<T>(ring: PolynomialRing<T>, found: Solutions): Generator<string> {
  const { solutions } = found;
  for (const line of summary(ring.variables, found)) yield `% ${line}\n`;
  if (solutions.length === 0) return;
  const header = [...unknownsOf(ring).map(toLatex(ring)), '\\text{multiplicity}'];
  yield `\\[\n\\begin{array}{${'r'.repeat(header.length)}}\n  ${header.join(' & ')} \\\\ \\hline\n`;
  for (const { values, multiplicity } of solutions)
    yield `  ${[...values.map(valueAsLatex), multiplicity].join(' & ')} \\\\\n`;
  yield '\\end{array}\n\\]\n';
}

/** The chunks of a file in one of `solutionFormats`. */
export function writeSolutions<T>(format: OutputFormat, ring: PolynomialRing<T>, found: Solutions): Iterable<string> {
  if (format === 'json') return writeJson(ring, describeSolutions(unknownsOf(ring), found));
  return (format === 'latex' ? solutionsAsLatex : solutionsAsText)(ring, found);
}
