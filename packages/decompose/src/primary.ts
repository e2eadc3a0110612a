// Primary components from minimal primes (Shimoyama and Yokoyama 1996), a level of embedded primes at a time (Noro 2010).
import { intersect, quotient } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { hilbertSeries } from '@modlift/polynomial';
import type { Poly, Ring } from './cells/cell';
import { GenericFibre } from './generic-fibre';
import { beyond, generatedBy, holdsAll, type Ideal, idealOf } from './ideal';
import { minimalPrimesOf } from './minimal-primes';
import { saturateInStages } from './saturation';

export interface Piece {
  readonly prime: Ideal;
  readonly primary: Ideal;
  readonly embedded: boolean;
}

/** The smallest ideals are met first, so that the largest takes part only once. */
export async function intersectionOf(ring: Ring, ideals: readonly Ideal[], run: Run): Promise<Ideal> {
  if (ideals.length === 0) return generatedBy(ring, [ring.constant(ring.field.one)], run);
  const size = ({ basis }: Ideal): number => basis.reduce((sum, f) => sum + f.length, 0);
  let common: Ideal | undefined;
  for (const ideal of ideals.toSorted((a, b) => b.dimension - a.dimension || size(b) - size(a))) {
    common = common ? idealOf(ring, await intersect(ring, [common.basis, ideal.basis], run)) : ideal;
  }
  return common as Ideal;
}

/** The largest dimension of a prime at which an ideal and a larger one differ, by their Hilbert series. −1 if there is none. */
function dimensionOfDifference({ variables: { length } }: Ring, ideal: Ideal, larger: Ideal): number {
  const [own, other] = [ideal, larger].map(({ leads }) => hilbertSeries(leads, length).numerator);
  // The order of the difference at 1 is that of its first derivative that is not zero there.
  let terms = [...own, ...other.map((term) => ({ ...term, coefficient: -term.coefficient }))];
  for (let order = 0; order <= length; order++) {
    if (terms.reduce((sum, { coefficient }) => sum + coefficient, 0n) !== 0n) return length - order;
    terms = terms.map(({ coefficient, degree }) => ({ coefficient: coefficient * BigInt(degree - order), degree }));
  }
  return -1;
}

/** I : J for a larger ideal J. Its minimal primes are the least at which the two differ. */
async function quotientOf(ring: Ring, ideal: Ideal, larger: Ideal, run: Run): Promise<Ideal> {
  return idealOf(ring, await quotient(ring, ideal.basis, beyond(ideal, larger), run));
}

async function differsAt(ring: Ring, prime: Ideal, ideal: Ideal, larger: Ideal, run: Run): Promise<boolean> {
  if (dimensionOfDifference(ring, ideal, larger) < prime.dimension) return false;
  return holdsAll(ring, prime, (await quotientOf(ring, ideal, larger, run)).basis, run);
}

/** The isolated component of an ideal whose radical is a prime. */
function hullOf(ring: Ring, ideal: Ideal, prime: Ideal, run: Run): Promise<Ideal> {
  if (ideal.degree === prime.degree) return Promise.resolve(prime);
  return prime.dimension === 0 ? Promise.resolve(ideal) : new GenericFibre(ring, prime, ideal.basis).hull(run);
}

/** The component of one minimal prime. The others are removed by separators: polynomials that vanish on them, and not on it. */
async function isolatedComponent(
  ring: Ring,
  ideal: Ideal,
  prime: Ideal,
  all: readonly Ideal[],
  run: Run,
): Promise<Ideal> {
  const separators: Poly[] = [];
  for (const { basis } of all.filter((other) => other !== prime)) {
    if (separators.some((f) => basis.some((g) => ring.equals(f, g)))) continue;
    for (const g of basis) {
      if (await holdsAll(ring, prime, [g], run)) continue;
      separators.push(g);
      break;
    }
  }
  const stages = separators.map((f, index) => ({ generators: index === 0 ? ideal.basis : [], divisors: [f] }));
  return hullOf(ring, stages.length > 0 ? await saturateInStages(ring, stages, run) : ideal, prime, run);
}

/**
 * A component for an embedded prime, given the intersection of those for the primes inside it. It adds to the ideal the
 * k-th powers of the prime's reduced basis, for the first of k = 1, 2, 4, … that loses nothing there. So no choice is random.
 */
async function embeddedComponent(ring: Ring, ideal: Ideal, prime: Ideal, known: Ideal, run: Run): Promise<Ideal> {
  for (let powers = prime.basis; ; powers = powers.map((f) => ring.multiply(f, f))) {
    const primary = await hullOf(ring, await generatedBy(ring, [...ideal.basis, ...powers], run), prime, run);
    if (!(await differsAt(ring, prime, ideal, await intersectionOf(ring, [known, primary], run), run))) return primary;
  }
}

/**
 * An irredundant primary decomposition over Q or a prime field. If Q is the intersection of the components so far, the
 * minimal primes of I : Q are the least associated primes that are left.
 */
export async function primaryPiecesOf(
  ring: Ring,
  generators: readonly Poly[],
  run: Run,
  onPrime?: (prime: Ideal) => Promise<void>,
): Promise<Piece[]> {
  const minimal = await minimalPrimesOf(ring, generators, run, onPrime);
  const ideal = await generatedBy(ring, generators, run);
  let known = await intersectionOf(ring, minimal, run);
  const highestMultiple = dimensionOfDifference(ring, ideal, known);
  let level = await run.map(minimal, async (prime): Promise<Piece> => {
    const primary =
      prime.dimension > highestMultiple ? prime : await isolatedComponent(ring, ideal, prime, minimal, run);
    return { prime, primary, embedded: false };
  });
  const pieces = [...level];
  for (;;) {
    const added = level.filter(({ prime, primary, embedded }) => embedded || primary !== prime);
    known = await intersectionOf(ring, [known, ...added.map(({ primary }) => primary)], run);
    if (beyond(ideal, known).length === 0) return pieces;
    const primes = await minimalPrimesOf(ring, (await quotientOf(ring, ideal, known, run)).basis, run, onPrime);
    level = await run.map(primes, async (prime) => {
      return { prime, primary: await embeddedComponent(ring, ideal, prime, known, run), embedded: true };
    });
    pieces.push(...level);
  }
}
