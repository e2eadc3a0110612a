// The ideals of `@modlift/decompose`, over Q.
import * as decompose from '@modlift/decompose/internal';
import type { Run } from '@modlift/modular';
import type { Poly, Ring } from '../problem';

export interface Ideal extends decompose.Ideal {
  readonly basis: readonly Poly[];
}

export const generatedBy = decompose.generatedBy as (
  ring: Ring,
  generators: readonly Poly[],
  run: Run,
) => Promise<Ideal>;

export function minimalPrimesOf(ring: Ring, generators: readonly Poly[], run: Run): Promise<Ideal[]> {
  const nonzero = generators.filter((f) => f.length > 0);
  return decompose.minimalPrimesOf(ring, nonzero, run) as Promise<Ideal[]>;
}

/** Those of the polynomials that lie in an ideal. */
export async function membersOf(ring: Ring, ideal: Ideal, polynomials: readonly Poly[], run: Run): Promise<Poly[]> {
  const members: Poly[] = [];
  for (const f of polynomials) if (await decompose.holdsAll(ring, ideal, [f], run)) members.push(f);
  return members;
}
