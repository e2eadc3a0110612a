import { groebnerBasis } from '@modlift/domains';
import { domainOf } from '@modlift/domains/internal';
import { Run, type RunOptions } from '@modlift/modular';
import { type Monomial, monomialDivides, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { firstOutsideLocalization } from './membership';

type Polynomials<T> = readonly Polynomial<T>[];

/** One thing that is wrong with a basis. Polynomials are given by their indexes. */
export type Fault<T> =
  /** This element is not in the ideal. `expected` is the true one with the same leading term, if there is one. */
  | { readonly kind: 'outside'; readonly element: number; readonly expected?: Polynomial<T> }
  /** The ideal has these minimal leading monomials, which no element's divides. */
  | { readonly kind: 'missing'; readonly monomials: Monomial[] }
  /** The S-polynomial of these elements has a remainder, so they are no Gröbner basis of any ideal. */
  | { readonly kind: 'pair'; readonly elements: readonly [number, number] }
  /** This generator has a remainder. */
  | { readonly kind: 'generator'; readonly generator: number };

/** The first element outside the ideal of a proved basis. Multiples of its elements need no division. */
async function findOutside<T>(
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  proved: Polynomials<T>,
  claimed: Polynomials<T>,
  run: Run,
): Promise<Fault<T> | undefined> {
  const byLead = new Map(proved.map((g) => [g[0].monomial.join(), g]));
  const counterparts = claimed.map(([lead]) => {
    const g = lead && byLead.get(lead.monomial.join());
    return g && (ring.field.equals(lead.coefficient, ring.field.one) ? g : ring.scale(g, lead.coefficient));
  });
  const dividends = claimed.map((f, index) => {
    const g = counterparts[index];
    return g && ring.equals(f, g) ? [] : f;
  });
  if (dividends.every((f) => f.length === 0)) return undefined;
  if (ring.ordering.kind !== 'global') {
    const element = await firstOutsideLocalization(ring, generators, dividends, run);
    return element === undefined ? undefined : { kind: 'outside', element };
  }
  const remainder = await (await domainOf(ring.field, run)).findNonzeroRemainder(
    ring,
    { basis: proved, dividends },
    run,
  );
  if (!remainder || !('dividend' in remainder)) return undefined;
  const expected = counterparts[remainder.dividend];
  return { kind: 'outside', element: remainder.dividend, ...(expected && { expected }) };
}

/** Where Buchberger's criterion, or the division of the generators, fails. */
async function findRemainder<T>(
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  claimed: Polynomials<T>,
  run: Run,
): Promise<Fault<T> | undefined> {
  const places = [...claimed.keys()].filter((index) => claimed[index].length > 0);
  const problem = { basis: places.map((place) => claimed[place]), dividends: generators, pairs: true };
  const remainder = await (await domainOf(ring.field, run)).findNonzeroRemainder(ring, problem, run);
  if (!remainder) return undefined;
  if ('dividend' in remainder) return { kind: 'generator', generator: remainder.dividend };
  return { kind: 'pair', elements: [places[remainder.pair[0]], places[remainder.pair[1]]] };
}

/**
 * Decides whether polynomials are a Gröbner basis, or a standard basis, of the ideal of the generators: they are if
 * there is no fault. The polynomials need not be monic, minimal or reduced. The answer is always proved, whichever it is.
 * @throws what `groebnerBasis` throws.
 */
export async function verifyBasis<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  claimed: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Certified & { readonly faults: Fault<T>[] }> {
  const run = Run.of(options).with({ prove: true });
  const proved = await groebnerBasis(ring, generators, run);
  const outside = await findOutside(ring, generators, proved.polynomials(), claimed, run);
  const faults: Fault<T>[] = outside ? [outside] : [];
  const leads = claimed.filter((f) => f.length > 0).map((f) => f[0].monomial);
  const monomials = proved.leadingMonomials.filter((needed) => !leads.some((lead) => monomialDivides(lead, needed)));
  if (monomials.length > 0) {
    faults.push({ kind: 'missing', monomials });
    const remainder = ring.ordering.kind === 'global' && (await findRemainder(ring, generators, claimed, run));
    if (remainder) faults.push(remainder);
  }
  return { faults, ...following(run, proved) };
}
