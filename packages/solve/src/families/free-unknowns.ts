// Unknowns whose values determine the others. A point modulo a prime suggests them, and `formulas.ts` makes sure.
import { generatedBy, type Ideal, imagesOf, type Poly, type Ring } from '@modlift/decompose/internal';
import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import { monomialDegree } from '@modlift/polynomial';
import { degreesOf, type Unknown } from '@modlift/polynomial/internal';

/** There are too many sets of unknowns to try all, so the search ends after this many slices that lead nowhere. */
const MOST_FAILURES = 100;

interface Choice {
  readonly unknowns: readonly Unknown[];
  /** How many zeros stand for one solution. */
  readonly degree: bigint;
  /** These are free in any case, and are not returned. */
  readonly parameters?: readonly Unknown[];
}

/** Whether some equation gives the variable as a polynomial in the others. */
function isGiven(basis: readonly Poly[], variable: number): boolean {
  return basis.some((f) => {
    const terms = f.filter(({ monomial }) => monomial[variable] > 0);
    return terms.length === 1 && monomialDegree(terms[0].monomial) === 1;
  });
}

/**
 * As many of the unknowns as the dimension, whose values leave one solution. Later unknowns are preferred,
 * and those that no equation gives.
 */
export async function determiningUnknowns(
  { ring: whole, equations }: { readonly ring: Ring; readonly equations: readonly Poly[] },
  { basis, dimension }: Ideal,
  { unknowns, degree, parameters = [] }: Choice,
  run: Run,
): Promise<Unknown[] | undefined> {
  const { ring, images } = imagesOf(whole, basis, run);
  const degrees = basis.map(degreesOf);
  const isAbsent = (one: Unknown): boolean => 'variable' in one && degrees.every((own) => !own[one.variable]);
  const rankOf = (one: Unknown): number =>
    'variable' in one ? Number(isGiven(equations, one.variable)) + Number(isGiven(basis, one.variable)) : 0;
  const candidates = unknowns
    .filter((one) => !isAbsent(one))
    .reverse()
    .sort((a, b) => rankOf(a) - rankOf(b));

  /** An angle takes a rational point of the circle. */
  function valuesFor(unknown: Unknown): Poly[] {
    const t = BigInt(run.random.uint32());
    const at = (variable: number, factor: bigint, value: bigint): Poly =>
      ring.subtract(
        ring.scale(ring.variable(variable), ring.field.fromRational(rational(factor))),
        ring.constant(ring.field.fromRational(rational(value))),
      );
    if ('variable' in unknown) return [at(unknown.variable, 1n, t)];
    return [at(unknown.cos, 1n + t * t, 1n - t * t), at(unknown.sin, 1n + t * t, 2n * t)];
  }

  let failures = 0;
  async function extend(chosen: Unknown[], known: readonly Poly[], first: number): Promise<Unknown[] | undefined> {
    const missing = dimension - chosen.length;
    for (let next = first; next + missing <= candidates.length && failures < MOST_FAILURES; next++) {
      const more = [...chosen, candidates[next]];
      const slice = await generatedBy(ring, [...known, ...valuesFor(candidates[next])], run);
      if (slice.dimension >= 0 && missing === 1 && slice.degree === degree) return more;
      const found = slice.dimension >= 0 && missing > 1 ? await extend(more, slice.basis, next + 1) : undefined;
      if (found) return found;
      failures++;
    }
    return undefined;
  }

  const absent = [...parameters, ...unknowns.filter(isAbsent)];
  const found =
    absent.length === dimension ? absent : await extend(absent, [...images, ...absent.flatMap(valuesFor)], 0);
  return found && unknowns.filter((one) => found.includes(one));
}
