import { type Monomial, MonomialTable, type Support, unpackMonomials } from '@modlift/polynomial';
import type { FactorBasis } from './factor-basis';

/** The terms of each polynomial, as indexes of monomials. */
function termsOf({ lengths, monomials }: Support): Uint32Array[] {
  let end = 0;
  return Array.from(lengths, (length) => {
    end += length;
    return monomials.subarray(end - length, end);
  });
}

/** The leading monomials, as a string. */
export function signatureOf(support: Support): string {
  const { variableCount, exponents } = support;
  return termsOf(support)
    .map(([lead]) => `${exponents.subarray(lead * variableCount, (lead + 1) * variableCount)};`)
    .join('');
}

/**
 * The terms that any of several bases with the same leading monomials has. A coefficient can vanish modulo one factor,
 * so their values are lined up by monomial. Only the leading terms are sure to be in their right place.
 */
export class CommonSupport {
  readonly signature: string;
  readonly lengths: Uint32Array;
  /** For each term, the index of its monomial. */
  readonly terms: Uint32Array;
  private readonly table: MonomialTable = new MonomialTable();
  private readonly known: WeakMap<Support, Int32Array | undefined> = new WeakMap();

  constructor(supports: readonly Support[]) {
    this.signature = signatureOf(supports[0]);
    const polynomials = Array.from(supports[0].lengths, () => new Set<number>());
    for (const support of new Set(supports)) {
      const indexes = unpackMonomials(support).map((monomial) => this.table.add(monomial));
      for (const [i, terms] of termsOf(support).entries()) for (const term of terms) polynomials[i].add(indexes[term]);
    }
    this.lengths = Uint32Array.from(polynomials, (terms) => terms.size);
    this.terms = Uint32Array.from(polynomials.flatMap((terms) => [...terms]));
  }

  get monomials(): readonly Monomial[] {
    return this.table.monomials;
  }

  /** Whether a support has these leading monomials, and no term more. */
  fits(support: Support): boolean {
    if (!this.known.has(support)) this.known.set(support, this.locate(support));
    return this.known.get(support) !== undefined;
  }

  /** The values of a basis, `width` to a term. Undefined if it does not fit. */
  align({ support, values }: FactorBasis, width: number): Uint32Array | undefined {
    if (!this.fits(support)) return undefined;
    const places = this.known.get(support) as Int32Array;
    const aligned = new Uint32Array(this.terms.length * width);
    for (let term = 0, at = 0; term < places.length; term++) {
      for (let power = 0; power < width; power++) aligned[places[term] * width + power] = values[at++];
    }
    return aligned;
  }

  private locate(support: Support): Int32Array | undefined {
    if (signatureOf(support) !== this.signature) return undefined;
    const indexes = unpackMonomials(support).map((monomial) => this.table.indexOf(monomial));
    const latestPlace = new Int32Array(this.monomials.length).fill(-1);
    const places = new Int32Array(support.monomials.length);
    let [at, end] = [0, 0];
    for (const [i, terms] of termsOf(support).entries()) {
      const start = end;
      for (const stop = start + this.lengths[i]; end < stop; end++) latestPlace[this.terms[end]] = end;
      for (const term of terms) {
        if (indexes[term] < 0 || latestPlace[indexes[term]] < start) return undefined;
        places[at++] = latestPlace[indexes[term]];
      }
    }
    return places;
  }
}
