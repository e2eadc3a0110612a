import { minimalPrimes } from '@modlift/decompose';
import { writeBasis } from '@modlift/formats';
import { hilbert, intersect, quotient, saturate } from '@modlift/ideal';
import { certaintyOf, counted, formatEach, hilbertFormats, seriesAsLatex, writeHilbert } from 'modlift/internal';
import { basisFormats, named, type Operation } from './outcome';
import { paragraph } from './typeset';

function onTwoIdeals(title: string, operate: typeof quotient<unknown>): Operation {
  return async ({ ring, polynomials, second = [] }, run) => {
    const found = await operate(ring, polynomials, second, run);
    const basis = [...formatEach(found)];
    const isUnit = found.leadingMonomials.some((lead) => lead.every((exponent) => exponent === 0));
    return {
      title,
      ring,
      facts: [counted(basis.length, 'generator'), ...(isUnit ? ['the unit ideal'] : [])],
      verdict: certaintyOf(found),
      formats: basisFormats(ring),
      typeset: (typesetter) => (basis.length > 0 ? typesetter.basis(basis) : [paragraph('This is the zero ideal.')]),
      write: (format, options) => writeBasis(format, ring, basis, certaintyOf(found), options),
      // In any other ordering the result holds only near the origin, and its zeros elsewhere mean nothing.
      drawn: () => (ring.ordering.kind === 'global' ? found.polynomials() : []),
      primes: async (own) => (await minimalPrimes(ring, found.polynomials(), own)).primes.map(named),
    };
  };
}

const findSeries: Operation = async ({ ring, polynomials }, run, { weights }) => {
  const found = await hilbert(ring, polynomials, run, weights);
  return {
    title: 'Hilbert series',
    ring,
    facts: found.dimension < 0 ? ['the unit ideal'] : [`dimension ${found.dimension}`, `degree ${found.degree}`],
    verdict: certaintyOf(found),
    formats: hilbertFormats,
    typeset: (typesetter) => typesetter.formulas([{ title: '', lines: [seriesAsLatex(found.series)] }]),
    write: (format) => writeHilbert(format, ring, found),
    // A series has no figure.
    drawn: () => [],
  };
};

export const idealOperations: Record<string, Operation> = {
  intersect: onTwoIdeals('Intersection I ∩ J', (ring, first, second, run) => intersect(ring, [first, second], run)),
  quotient: onTwoIdeals('Quotient I : J', quotient),
  saturate: onTwoIdeals('Saturation of I by J', saturate),
  hilbert: findSeries,
};
