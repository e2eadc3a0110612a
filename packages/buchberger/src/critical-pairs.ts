import {
  type Monomial,
  monomialDegree,
  monomialDivides,
  monomialLcm,
  monomialsEqual,
  type Ordering,
  type Polynomial,
} from '@modlift/polynomial';

/** A nonzero polynomial, with the degree it would have if the input were homogenized (Giovini et al. 1991). */
export interface Element<T> {
  readonly polynomial: Polynomial<T>;
  readonly sugar: number;
}

export interface Pair<T> {
  readonly f: Element<T>;
  readonly g: Element<T>;
  readonly lcm: Monomial;
  readonly sugar: number;
}

/** The pairs of a growing basis that the criteria of Gebauer and Möller (1988) leave to be reduced. */
export class CriticalPairs<T> {
  /** The elements whose leading monomial no later one divides. */
  private active: Element<T>[] = [];
  /** The next pair is the last. */
  private pairs: Pair<T>[] = [];

  constructor(private readonly ordering: Ordering) {}

  /** Removes and returns the pair of least sugar, and of least lcm among those. */
  take(): Pair<T> | undefined {
    return this.pairs.pop();
  }

  /** Adds an element to the basis. */
  update(h: Element<T>): void {
    const isChained = ({ f, g, lcm }: Pair<T>): boolean =>
      monomialDivides(leader(h), lcm) && [f, g].every((e) => !monomialsEqual(monomialLcm(leader(e), leader(h)), lcm));
    this.pairs = this.pairs.filter((pair) => !isChained(pair)).concat(this.newPairs(h));
    this.pairs.sort((a, b) => b.sugar - a.sugar || this.ordering.compare(b.lcm, a.lcm));
    this.active = [...this.active.filter((g) => !monomialDivides(leader(h), leader(g))), h];
  }

  /** One pair for each minimal lcm, and none if a pair with that lcm has coprime leading monomials. */
  private newPairs(h: Element<T>): Pair<T>[] {
    const candidates = this.active.map((g) => pairOf(g, h));
    candidates.sort(
      (a, b) => monomialDegree(a.lcm) - monomialDegree(b.lcm) || Number(isCoprime(b)) - Number(isCoprime(a)),
    );
    const minimal: Pair<T>[] = [];
    for (const pair of candidates) if (!minimal.some(({ lcm }) => monomialDivides(lcm, pair.lcm))) minimal.push(pair);
    return minimal.filter((pair) => !isCoprime(pair));
  }
}

function leader<T>({ polynomial }: Element<T>): Monomial {
  return polynomial[0].monomial;
}

function pairOf<T>(f: Element<T>, g: Element<T>): Pair<T> {
  const lcm = monomialLcm(leader(f), leader(g));
  const excess = Math.max(f.sugar - monomialDegree(leader(f)), g.sugar - monomialDegree(leader(g)));
  return { f, g, lcm, sugar: monomialDegree(lcm) + excess };
}

function isCoprime<T>({ f, g }: Pair<T>): boolean {
  return leader(f).every((exponent, i) => exponent === 0 || leader(g)[i] === 0);
}
