import { type OutputFormat, toLatex, writeJson } from '@modlift/formats';
import { formatRational, type Rational } from '@modlift/number-theory';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Solutions, Value } from '@modlift/solve';
import { describeSolutions, unknownsOf } from '../solve';
import { tableAsLatex, tableAsText } from './table';

export const solutionFormats = ['text', 'json', 'latex'] as const;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A name that was not meant as an unknown is a common cause of infinitely many solutions, so the names are shown. */
export function describeInfinite(variables: readonly string[], dimension: number): string[] {
  const unknowns = `${variables.length === 1 ? 'unknown' : `${variables.length} unknowns`} ${variables.join(', ')}`;
  return [
    `infinitely many solutions in the ${unknowns}: they form a set of dimension ${dimension}`,
    'this counts complex solutions: the real ones may be finitely many, or none',
  ];
}

export function describeVerdict({ certainty, proof }: Pick<Solutions, 'certainty' | 'proof'>): string {
  return `certainty: ${certainty}${proof === undefined ? '' : `, proof: ${proof}`}`;
}

function summary(variables: readonly string[], found: Solutions): string[] {
  const [{ dimension, count, solutions }, verdict] = [found, describeVerdict(found)];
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

function* solutionsAsText<T>(ring: PolynomialRing<T>, found: Solutions): Generator<string> {
  for (const line of summary(ring.variables, found)) yield `# ${line}\n`;
  const signed = (text: string): string => (text.startsWith('-') ? text : ` ${text}`);
  const rows = found.solutions.map(({ values, multiplicity }) => ({
    cells: values.map((value) => signed(describeValue(value, 'i', '≈'))),
    multiplicity,
  }));
  if (new Set(rows.map(({ cells }) => cells.join())).size < rows.length) {
    yield '# some solutions agree in all these digits (--digits shows more)\n';
  }
  yield* tableAsText(unknownsOf(ring), rows, ' ');
}

export function valueAsLatex(value: Value): string {
  return describeValue(value, '\\,i', '\\approx')
    .replace(/(?<!\d)(\d+)\/(\d+)/, '\\frac{$1}{$2}')
    .replace(/e\+?(-?\d+)/g, ' \\cdot 10^{$1}');
}

function* solutionsAsLatex<T>(ring: PolynomialRing<T>, found: Solutions): Generator<string> {
  for (const line of summary(ring.variables, found)) yield `% ${line}\n`;
  const rows = found.solutions.map(({ values, multiplicity }) => ({ cells: values.map(valueAsLatex), multiplicity }));
  yield* tableAsLatex(unknownsOf(ring).map(toLatex(ring)), rows);
}

/** The chunks of a file in one of `solutionFormats`. */
export function writeSolutions<T>(format: OutputFormat, ring: PolynomialRing<T>, found: Solutions): Iterable<string> {
  if (format === 'json') return writeJson(ring, describeSolutions(unknownsOf(ring), found));
  return (format === 'latex' ? solutionsAsLatex : solutionsAsText)(ring, found);
}
