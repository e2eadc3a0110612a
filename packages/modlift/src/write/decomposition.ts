import type { Decomposition, Prime, Primes } from '@modlift/decompose';
import { type NamedIdeal, type WriteOptions, writeIdeals, writeJson } from '@modlift/formats';
import type { LazyPolynomials } from '@modlift/modstd';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Verdict } from '@modlift/primdec';
import { formatEach } from '../groebner';
import { certaintyOf } from '../ideals';

export const decompositionFormats = ['text', 'json', 'singular', 'latex'] as const;
export type DecompositionFormat = (typeof decompositionFormats)[number];

/** Several ideals, ready to be written once. */
export interface Listing {
  readonly verdict: Verdict;
  /** The result under its JSON key, and as a list of ideals. Only one of them is read. */
  readonly json: Record<string, readonly unknown[]>;
  readonly ideals: readonly NamedIdeal[];
}

function listed(basis: LazyPolynomials<unknown>): Pick<NamedIdeal, 'polynomials' | 'leadingMonomials'> {
  return { polynomials: formatEach(basis), leadingMonomials: basis.leadingMonomials };
}

type Size = Pick<Prime<unknown>, 'dimension' | 'degree' | 'embedded'>;

/** Where all are points, none says so. */
function describeSize({ dimension, degree, embedded }: Size, all: readonly Size[]): string {
  const kind = [...(embedded ? ['embedded'] : []), ...(all[0].dimension > 0 ? [`dimension ${dimension}`] : [])];
  return [...kind, `degree ${degree}`].join(', ');
}

export function listPrimes({ primes, ...verdict }: Primes<unknown>): Listing {
  return {
    verdict,
    json: { primes: primes.map((prime) => ({ ...prime, basis: formatEach(prime.basis) })) },
    ideals: primes.map((prime, index) => ({
      letter: 'P',
      number: index + 1,
      note: describeSize(prime, primes),
      ...listed(prime.basis),
    })),
  };
}

/** Each primary component, and after it its prime if that is another ideal. */
export function listComponents({ components, ...verdict }: Decomposition<unknown>): Listing {
  const texts = components.map((one) => ({ ...one, prime: formatEach(one.prime), primary: formatEach(one.primary) }));
  const ideals = components.flatMap((component, index) => {
    const { prime, primary, multiplicity } = component;
    const number = index + 1;
    const note = `${multiplicity === 1 ? 'prime' : 'primary'}, ${describeSize(component, components)}, multiplicity ${multiplicity}`;
    const radical = { letter: 'P', number, note: `the prime of Q${number}`, ...listed(prime) };
    return [{ letter: 'Q', number, note, ...listed(primary) }, ...(multiplicity === 1 ? [] : [radical])];
  });
  return { verdict, json: { components: texts }, ideals };
}

/** The chunks of a file with the ideals, under a line that counts them. */
export function writeListing<T>(
  format: DecompositionFormat,
  ring: PolynomialRing<T>,
  { verdict, json, ideals }: Listing,
  options?: WriteOptions,
): Iterable<string> {
  if (format === 'json') return writeJson(ring, { ...certaintyOf(verdict), ...json });
  const counts = Object.entries(json).map(([key, { length }]) => [key, length]);
  const facts = [...counts, ...Object.entries(certaintyOf(verdict))];
  return writeIdeals(format, ring, ideals, facts.map((fact) => fact.join(': ')).join(', '), options);
}
