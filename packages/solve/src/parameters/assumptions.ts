import { basisIn } from '@modlift/domains/internal';
import type { Run } from '@modlift/modular';
import { divideExactly, polynomialGcd } from '@modlift/multivariate';
import { type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { adjoinInverses, factorOverGround, type Ground, insertVariables } from '@modlift/primdec/internal';

/** The common zeros of some polynomials in the parameters. */
export type Locus = readonly Ground[];

/** Longer polynomials are kept out of bases that can only shorten the list of assumptions. */
export const MOST_TERMS = 300;

function compareSizes(f: Ground, g: Ground): number {
  return totalDegree(f) - totalDegree(g) || f.length - g.length;
}

/** The irreducible polynomials in the parameters that are assumed not to vanish. */
export class Assumptions {
  private readonly factors: Ground[] = [];
  /** Loci of codimension at least 2. A factor that is needed for another reason often contains them. */
  private readonly deferred: Locus[] = [];

  constructor(
    readonly ring: PolynomialRing<unknown>,
    private readonly run: Run,
  ) {}

  /** A nonzero polynomial without the factors that are assumed. It may lie in a ring with unknowns before the parameters. */
  rest(f: Ground, ring: PolynomialRing<unknown> = this.ring): Ground {
    let rest = f;
    for (const own of this.factors) {
      const factor = insertVariables(own, 0, ring.variables.length - this.ring.variables.length);
      for (let next: Ground | undefined = rest; next; next = divideExactly(ring, next, factor)) rest = next;
    }
    return rest;
  }

  /** Whether a nonzero polynomial is a product of assumed ones. */
  covers(f: Ground): boolean {
    return totalDegree(this.rest(f)) === 0;
  }

  private async newFactors(f: Ground): Promise<Ground[]> {
    const rest = this.rest(f);
    if (totalDegree(rest) === 0) return [];
    return (await factorOverGround(this.ring, rest, this.run)).factors.map(({ factor }) => factor);
  }

  async assumeNonzero(f: Ground): Promise<void> {
    this.factors.push(...(await this.newFactors(f)));
  }

  /** What is not yet excluded of a proper locus: irreducible hypersurfaces, and a rest of higher codimension, if any. */
  async split(locus: Locus): Promise<{ hypersurfaces: Ground[]; rest: Locus[] }> {
    const { ring } = this;
    const generators = locus.filter((f) => f.length > 0).map((f) => this.rest(f));
    const common = generators.sort(compareSizes).reduce((f, g) => polynomialGcd(ring, f, g));
    const rest = generators.map((f) => divideExactly(ring, f, common) as Ground);
    return { hypersurfaces: await this.newFactors(common), rest: totalDegree(rest[0]) > 0 ? [rest] : [] };
  }

  /** Sees to it that some assumption fails at each point of a proper locus. */
  async exclude(locus: Locus): Promise<void> {
    const { hypersurfaces, rest } = await this.split(locus);
    this.factors.push(...hypersurfaces);
    this.deferred.push(...rest);
  }

  /** True only if some assumption fails at each point of the locus (Rabinowitsch 1930). */
  async excludes(locus: Locus): Promise<boolean> {
    const generators = locus.map((f) => this.rest(f));
    if (generators.some((f) => totalDegree(f) === 0)) return true;
    if (generators.length === 1 || generators.some((f) => f.length > MOST_TERMS)) return false;
    const short = this.factors.filter((f) => f.length <= MOST_TERMS);
    const { larger, equations } = adjoinInverses(this.ring, generators, short);
    const { leadingMonomials } = await basisIn(larger, equations, this.run);
    return leadingMonomials[0].every((exponent) => exponent === 0);
  }

  /** The final list, from the simplest up. */
  async list(): Promise<Ground[]> {
    const { ring } = this;
    for (const locus of this.deferred.splice(0)) {
      if (await this.excludes(locus)) continue;
      await this.assumeNonzero(locus.map((f) => this.rest(f)).sort(compareSizes)[0]);
    }
    return this.factors.toSorted((f, g) => compareSizes(f, g) || (ring.format(f) < ring.format(g) ? -1 : 1));
  }
}
