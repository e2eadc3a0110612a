import { type NamedIdeal, type WriteOptions, writeIdeals, writeJson } from '@modlift/formats';
import type { PolynomialRing } from '@modlift/polynomial';
import type { primaryDecomposition, Verdict } from '@modlift/primdec';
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

/** Each primary component, and after it its prime if that is another ideal. */
export function listComponents({ components, ...verdict }: Awaited<ReturnType<typeof primaryDecomposition>>): Listing {
  const texts = components.map((one) => ({ ...one, prime: formatEach(one.prime), primary: formatEach(one.primary) }));
  const listed = (
    basis: (typeof components)[number]['prime'],
  ): Pick<NamedIdeal, 'polynomials' | 'leadingMonomials'> => ({
    polynomials: formatEach(basis),
    leadingMonomials: basis.leadingMonomials,
  });
  const ideals = components.flatMap(({ prime, primary, degree, multiplicity }, index) => {
    const number = index + 1;
    const note = `${multiplicity === 1 ? 'prime' : 'primary'}, degree ${degree}, multiplicity ${multiplicity}`;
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
