import type { Run } from '@modlift/modular';
import { withInverses } from '@modlift/primdec/internal';
import type { Solution } from '../answer';
import { type Listing, listSolutions, type Settings } from '../listing';
import type { Poly, Problem } from '../problem';
import { findCriticalPoints, type Lister } from './critical-points';
import { generatedBy, type Ideal, membersOf, minimalPrimesOf } from './ideals';
import { realSystemOf } from './real-system';

/**
 * Some real solutions of a family, or none if it has none. With `settings.complex` the same for all solutions, which then
 * have no values. The boundaries cut the zeros into strata, of whose connected pieces each is taken or left whole.
 */
export async function samplesOnStrata(
  family: Problem,
  prime: Ideal,
  settings: Settings,
  run: Run,
): Promise<Solution[]> {
  const system = realSystemOf(family, settings.complex);
  const { ring } = system;
  const boundaries = system.boundaries.map((variable) => ring.variable(variable));
  const isOpen = (f: Poly): boolean => system.open.includes(f[0].monomial.indexOf(1));
  const list: Lister = (ring, equations) => listSolutions({ ...system, ring, equations }, settings, run);
  const seen: Set<string> = new Set();

  async function searchZeros(equations: readonly Poly[]): Promise<Listing | undefined> {
    for (const part of await minimalPrimesOf(ring, equations, run)) {
      const key = part.basis.map((f) => ring.format(f)).join();
      const found = seen.has(key) ? undefined : await searchPrime(part);
      if (found) return found;
      seen.add(key);
    }
    return undefined;
  }

  async function searchPrime(part: Ideal): Promise<Listing | undefined> {
    const zero = await membersOf(ring, part, boundaries, run);
    if (zero.some(isOpen)) return undefined;
    const active = part.dimension > 0 ? boundaries.filter((f) => !zero.includes(f)) : [];
    const { larger, equations } = withInverses(ring, part.basis, active, 'last');
    const stratum = active.length > 0 ? await generatedBy(larger, equations, run) : part;
    let found = await findCriticalPoints(larger, stratum, list, run);
    for (const f of active) if (!isOpen(f)) found ??= await searchZeros([...part.basis, f]);
    return found;
  }

  const isUnchanged = ring.variables.length === family.ring.variables.length;
  return (await (isUnchanged ? searchPrime(prime) : searchZeros(system.equations)))?.solutions ?? [];
}
