// The initial forms of some polynomials, for all valuations of a point of the torus at which a coordinate is large.
import type { Polynomial, Term } from '@modlift/polynomial';

/** Exponents may be negative. */
type Laurent = Polynomial<number>;

/** Coordinates on the torus, in which each is either small, of positive valuation, or a unit. */
interface Chart {
  readonly small: readonly number[];
  /** Only the terms that may have the least valuation. */
  readonly polynomials: readonly Laurent[];
}

/** Two small coordinates to compare, and how far apart two terms are in them. */
interface Split {
  readonly first: number;
  readonly second: number;
  readonly width: number;
}

/** Sums of exponents below this bound are exact. */
const EXACT_EXPONENTS = 2 ** 40;

/** Is told of so many steps of work. It may throw, and must if they are infinitely many. */
type Spend = (steps: number) => void;

function mapExponents(polynomials: readonly Laurent[], change: (exponents: number[]) => void): Laurent[] {
  return polynomials.map((f) =>
    f.map(({ coefficient, monomial }) => {
      const exponents = [...monomial];
      change(exponents);
      return { coefficient, monomial: exponents };
    }),
  );
}

/** The terms that no other undercuts for all valuations of the chart. */
function leastTerms(f: Laurent, small: readonly number[], spend: Spend): Laurent {
  const weighed = f.map((term) => ({ term, sum: small.reduce((sum, i) => sum + term.monomial[i], 0) }));
  const kept: { term: Term<number>; sum: number }[] = [];
  for (const next of weighed.sort((a, b) => a.sum - b.sum)) {
    const { monomial } = next.term;
    spend(monomial.every((e) => Math.abs(e) < EXACT_EXPONENTS) ? kept.length + 4 : Number.POSITIVE_INFINITY);
    if (!kept.some(({ term, sum }) => sum < next.sum && small.every((i) => term.monomial[i] <= monomial[i])))
      kept.push(next);
  }
  return kept.map(({ term }) => term);
}

/**
 * The coordinates in which the closest two terms of a polynomial differ most, one in each direction. Each comparison brings
 * these terms closer, until one undercuts the other. Undefined if the chart fixes all initial forms.
 */
function nextSplit({ small, polynomials }: Chart, spend: Spend): Split | undefined {
  let best: Split | undefined;
  for (const f of polynomials) {
    for (const [index, { monomial: a }] of f.entries()) {
      spend(index);
      for (const { monomial: b } of f.slice(0, index)) {
        const gaps = small.map((i) => a[i] - b[i]);
        const [most, least] = [Math.max(...gaps), Math.min(...gaps)];
        if (most === least) continue;
        const width = most - least + gaps.filter((gap) => gap === most || gap === least).length / (small.length + 1);
        if (best && width >= best.width) continue;
        best = { first: small[gaps.indexOf(most)], second: small[gaps.indexOf(least)], width };
      }
    }
  }
  return best;
}

/** The chart in which `larger` is replaced by its quotient by `other`. That is small, or else a unit. */
function divided({ small, polynomials }: Chart, larger: number, other: number, isUnit: boolean): Chart {
  return {
    small: small.filter((i) => !isUnit || i !== larger),
    polynomials: mapExponents(polynomials, (exponents) => {
      exponents[other] += exponents[larger];
    }),
  };
}

/** Compares valuations, as Euclid's algorithm would, until every polynomial has one initial form. */
function* formsIn(start: Chart, spend: Spend): Generator<Laurent[]> {
  const charts = [start];
  for (let next = charts.pop(); next; next = charts.pop()) {
    const { small } = next;
    const chart = { small, polynomials: next.polynomials.map((f) => leastTerms(f, small, spend)) };
    if (chart.polynomials.some((f) => f.length === 1)) continue;
    const split = nextSplit(chart, spend);
    if (split) {
      const { first, second } = split;
      charts.push(divided(chart, first, second, false), divided(chart, second, first, false));
      charts.push(divided(chart, first, second, true));
    } else {
      yield mapExponents(chart.polynomials, (exponents) => {
        for (const i of small) exponents[i] = 0;
      });
    }
  }
}

/**
 * Systems of Laurent polynomials, one of which has a zero in the torus over the residue field if the polynomials have a
 * zero in the torus with a coordinate of negative valuation. The polynomials are nonzero and in the given variables alone,
 * and all their coefficients are the residues of units. Systems with a monomial are left out.
 */
export function* initialSystems(
  polynomials: readonly Laurent[],
  variables: readonly number[],
  spend: Spend,
): Generator<Laurent[]> {
  for (let code = 0; code < 3 ** variables.length; code++) {
    const signs = variables.map((_, place) => (Math.floor(code / 3 ** place) % 3) - 1);
    const large = variables.filter((_, place) => signs[place] < 0);
    if (large.length === 0) continue;
    const inverted = mapExponents(polynomials, (exponents) => {
      for (const i of large) exponents[i] = 0 - exponents[i];
    });
    yield* formsIn({ small: variables.filter((_, place) => signs[place] !== 0), polynomials: inverted }, spend);
  }
}
