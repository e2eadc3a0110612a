import { describeRing, type OutputFormat, toLatex, writeBasis, writeJson } from '@modlift/formats';
import type { Hilbert } from '@modlift/ideal';
import { type HilbertSeries, PolynomialRing, rationals } from '@modlift/polynomial';
import { certaintyOf, seriesNumerator } from '../ideals';

export const hilbertFormats = ['text', 'json', 'latex'] as const;

/** The factors 1 − t^w, with equal ones as a power. */
function denominatorFactors({ weights }: HilbertSeries): string[] {
  const power = (base: string, exponent: number): string => (exponent === 1 ? base : `${base}^${exponent}`);
  return [...new Set(weights)]
    .sort((a, b) => a - b)
    .map((weight) => power(`(1-${power('t', weight)})`, weights.filter((other) => other === weight).length));
}

function seriesAsText(series: HilbertSeries): string {
  const [numerator, factors] = [seriesNumerator(series), denominatorFactors(series)];
  if (factors.length === 0 || numerator === '0') return numerator;
  const above = /[-+]/.test(numerator) ? `(${numerator})` : numerator;
  return `${above}/${factors.length > 1 ? `(${factors.join('*')})` : factors[0]}`;
}

/** For math mode. */
export function seriesAsLatex(series: HilbertSeries): string {
  const [numerator, factors] = [seriesNumerator(series), denominatorFactors(series)];
  const typeset = toLatex(new PolynomialRing(rationals, ['t']));
  if (factors.length === 0 || numerator === '0') return `H(t) = ${typeset(numerator)}`;
  return `H(t) = \\frac{${typeset(numerator)}}{${typeset(factors.join('*'))}}`;
}

/** The chunks of a file in one of `hilbertFormats`. */
export function writeHilbert(format: OutputFormat, ring: PolynomialRing<unknown>, found: Hilbert): Iterable<string> {
  const { dimension, degree, series } = found;
  const facts = { dimension, degree, ...certaintyOf(found) };
  if (format === 'json')
    return writeJson(ring, { ...facts, numerator: seriesNumerator(series), weights: series.weights });
  if (format === 'text') return writeBasis('text', ring, [seriesAsText(series)], facts);
  const notes = Object.entries(facts).map(([key, value]) => `${key}: ${value}`);
  return [`% ring: ${describeRing(ring)}\n% ${notes.join(', ')}\n\\[ ${seriesAsLatex(series)} \\]\n`];
}
