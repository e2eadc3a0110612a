// Sums and saturations in a row. Only the last ideal is lifted: those before it often have far larger coefficients.
import { domainOf } from '@modlift/domains/internal';
import { saturate } from '@modlift/ideal';
import {
  type Algorithm,
  type Computation,
  type Context,
  groebner,
  once,
  signatureOf,
  sliceVariables,
  supportFrom,
} from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { multiply } from '@modlift/multivariate/internal';
import { concatenate } from '@modlift/number-theory/internal';
import {
  MonomialTable,
  type Ordering,
  type PackedPolynomials,
  PolynomialRing,
  parseOrdering,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { auxiliaryNames, insertVariables } from '@modlift/primdec/internal';
import type { Poly, Ring } from './cells/cell';
import { dimensionOf, generatedBy, type Ideal, idealOf } from './ideal';

/** Generators are added, and then the ideal is saturated by the product of the divisors. */
export interface Stage {
  readonly generators: readonly Poly[];
  readonly divisors: readonly Poly[];
}

interface Parameters {
  /** How many polynomials each stage has. In all but the last, one of them is t·h − 1, for the first variable t. */
  readonly counts: readonly number[];
}

function joined(at: Context, first: PackedPolynomials, second: PackedPolynomials): PackedPolynomials {
  const support = at.choose((): Support => {
    const table = new MonomialTable();
    const monomials = [first, second].map(({ support: own }) => {
      const [all, labels] = [unpackMonomials(own), new Map<number, number>()];
      return own.monomials.map((i) => labels.get(i) ?? (labels.set(i, table.add(all[i])).get(i) as number));
    });
    const lengths = concatenate([first.support.lengths, second.support.lengths]);
    return supportFrom(table, first.support.variableCount, lengths, concatenate(monomials));
  });
  return { support, residues: concatenate([first.residues, second.residues]) };
}

const orderingsOf = once(({ variableCount }: Support) => ({
  graded: parseOrdering('dp', variableCount),
  eliminating: parseOrdering(`(dp(1),dp(${variableCount - 1}))`, variableCount),
}));

/** F4 may go straight to another ordering for this long, and for so many times what the graded basis took. */
const STRAIGHT_MILLISECONDS = 250;
const STRAIGHT_FACTOR = 8;

/** The straight way is mostly the quickest by far, but has no bound on its degrees. */
function* inOrdering(
  at: Context,
  basis: PackedPolynomials,
  ordering: Ordering,
  spent: number,
): Computation<PackedPolynomials> {
  const end = performance.now() + STRAIGHT_MILLISECONDS + STRAIGHT_FACTOR * spent;
  const straight = yield* at.attempt(
    (own) => own.f4(basis, ordering),
    (run) => {
      const late = new Error('late');
      try {
        run(() => {
          if (performance.now() > end) throw late;
        });
      } catch (thrown) {
        if (thrown === late) return false;
        throw thrown;
      }
      return true;
    },
  );
  return straight ?? (yield* groebner(at, basis, ordering));
}

/**
 * With t adjoined, the basis in grevlex never has the components inside h = 0, which can be far larger than the rest.
 * From that basis, t is soon eliminated.
 */
export const saturationAlgorithm: Algorithm<Parameters, { leads: string }> = {
  name: 'decompose/saturation',
  *compute(at, input, { counts }) {
    const { graded, eliminating } = orderingsOf(input.support);
    let [basis, end] = [yield* at.select(input, () => []), 0];
    for (const [stage, count] of counts.entries()) {
      end += count;
      if (count === 0) continue;
      const added = yield* at.select(input, () => Array.from({ length: count }, (_, index) => end - count + index));
      const start = performance.now();
      basis = yield* groebner(at, joined(at, basis, added), graded);
      if (stage === counts.length - 1) break;
      const whole = yield* inOrdering(at, basis, eliminating, performance.now() - start);
      basis = yield* at.select(whole, () =>
        leadingMonomialsOf(whole.support).flatMap(([t], index) => (t ? [] : index)),
      );
    }
    const result = at.relabel(basis, (support) => sliceVariables(support, 1, support.variableCount));
    return { facts: { leads: signatureOf(result.support) }, bases: [result] };
  },
  signature: ({ facts }) => facts.leads,
};

/**
 * The stages without the first divisors that remove nothing. If n generators and h together have codimension n + 1,
 * they are a regular sequence wherever all vanish, and so h divides no zero.
 */
async function withoutRegularDivisors(ring: Ring, stages: readonly Stage[], run: Run): Promise<Stage[]> {
  const generators: Poly[] = [];
  for (const [index, stage] of stages.entries()) {
    generators.push(...stage.generators);
    const most = ring.variables.length - generators.length - 1;
    if (most < 0) return [{ generators, divisors: stage.divisors }, ...stages.slice(index + 1)];
    for (const [place, h] of stage.divisors.entries()) {
      if ((await dimensionOf(ring, [...generators, h], run)) <= most) continue;
      return [{ generators, divisors: stage.divisors.slice(place) }, ...stages.slice(index + 1)];
    }
  }
  return [{ generators, divisors: [] }];
}

/** The ideal that the stages lead to. A proof is one of each saturation. */
export async function saturateInStages(ring: Ring, given: readonly Stage[], run: Run): Promise<Ideal> {
  const saturations: { generators: Poly[]; divisor: Poly }[] = [];
  let last: Poly[] = [];
  for (const { generators, divisors } of await withoutRegularDivisors(ring, given, run)) {
    last.push(...generators);
    if (divisors.length === 0) continue;
    saturations.push({ generators: last, divisor: divisors.reduce((f, g) => multiply(ring, f, g)) });
    last = [];
  }
  if (run.prove || saturations.length === 0) {
    let ideal: Ideal | undefined;
    for (const { generators, divisor } of saturations) {
      ideal = idealOf(ring, await saturate(ring, [...(ideal?.basis ?? []), ...generators], [divisor], run));
    }
    return ideal && last.length === 0 ? ideal : generatedBy(ring, [...(ideal?.basis ?? []), ...last], run);
  }
  const larger = new PolynomialRing(ring.field, auxiliaryNames(ring.variables.length + 1));
  const embed = (f: Poly): Poly => insertVariables(f, 0, 1);
  const relation = (h: Poly): Poly =>
    larger.subtract(larger.multiply(larger.variable(0), embed(h)), larger.constant(ring.field.one));
  const lists = [
    ...saturations.map(({ generators, divisor }) => [...generators.map(embed), relation(divisor)]),
    last.map(embed),
  ];
  const parameters = { counts: lists.map(({ length }) => length) };
  const question = {
    algorithm: saturationAlgorithm,
    ring: larger,
    target: ring,
    polynomials: lists.flat(),
    parameters,
  };
  return idealOf(ring, (await (await domainOf(ring.field, run)).compute(question, run)).bases[0]);
}
