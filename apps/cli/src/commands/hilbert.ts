import { describeRing, toLatex, writeBasis, writeJson } from '@modlift/formats';
import { hilbert } from '@modlift/ideal';
import { PolynomialRing, rationals } from '@modlift/polynomial';
import type { Command } from 'commander';
import { certaintyOf, seriesNumerator } from 'modlift/internal';
import { setJob } from '../job';
import { addSystemArgument, addSystemOptions, type Flags, numberOption } from '../options';

/** The factors 1 − t^w, with equal ones as a power. */
function denominatorFactors(weights: readonly number[]): string[] {
  const power = (base: string, exponent: number): string => (exponent === 1 ? base : `${base}^${exponent}`);
  return [...new Set(weights)]
    .sort((a, b) => a - b)
    .map((weight) => power(`(1-${power('t', weight)})`, weights.filter((other) => other === weight).length));
}

function asText(numerator: string, factors: readonly string[]): string {
  if (factors.length === 0 || numerator === '0') return numerator;
  const above = /[-+]/.test(numerator) ? `(${numerator})` : numerator;
  return `${above}/${factors.length > 1 ? `(${factors.join('*')})` : factors[0]}`;
}

function asLatex(numerator: string, factors: readonly string[]): string {
  const typeset = toLatex(new PolynomialRing(rationals, ['t']));
  if (factors.length === 0 || numerator === '0') return typeset(numerator);
  return `\\frac{${typeset(numerator)}}{${typeset(factors.join('*'))}}`;
}

export function configure(command: Command): void {
  const weight = numberOption('--weights', 'positive integers between commas');
  addSystemArgument(command)
    .optionsGroup('Series:')
    .option('--weights <w,…>', 'the degree of each variable (default: all 1)', (text) => text.split(',').map(weight));
  addSystemOptions(command, ['text', 'json', 'latex']);
  setJob(command, async ({ read, run }, flags: Flags & { readonly weights?: number[] }, input: string[]) => {
    const { ring, polynomials } = await read(input);
    const found = await hilbert(ring, polynomials, run, flags.weights);
    const { dimension, degree, series } = found;
    const [numerator, factors] = [seriesNumerator(series), denominatorFactors(series.weights)];
    const facts = { dimension, degree, ...certaintyOf(found) };
    if (flags.format === 'json') return writeJson(ring, { ...facts, numerator, weights: series.weights });
    if (flags.format === 'text') return writeBasis('text', ring, [asText(numerator, factors)], facts);
    const notes = Object.entries(facts).map(([key, value]) => `${key}: ${value}`);
    return [`% ring: ${describeRing(ring)}\n% ${notes.join(', ')}\n\\[ H(t) = ${asLatex(numerator, factors)} \\]\n`];
  });
}
