import type { Image, ModularAlgorithm, PrimeContext, Rejection } from '@modlift/modular';
import type { Support } from '@modlift/polynomial';
import { LEADS_DIFFER, type SplitSystem, splitSystem } from './admissible';
import { CommonSupport, signatureOf } from './common-support';
import { type FactorBasis, type FactorIdeal, type FactorTrace, factorBasis, replayFactors } from './factor-basis';
import { layoutOf } from './image';
import type { Splitting } from './splitting';
import type { NumberFieldSystem } from './system';

export const DEGREE_FELL = ' after a degree fall';

/** Below this a factor is too often unlucky to lend its trace to the others, which would hide that they differ. */
const SMALLEST_TRACED_PRIME = 2 ** 20;

/** Traces by the degree of the factor. */
type Traces = (FactorTrace | undefined)[];

/** What was learned at one prime. Plain data. */
export interface Plan {
  /** Those of its bases, which together make the layout of its image. */
  readonly supports: readonly Support[];
  readonly traces: Traces;
}

function idealsOf({ splitting: { prime, factors }, generators }: SplitSystem): FactorIdeal[] {
  return factors.map((factor, index) => ({ prime, factor, values: generators[index] }));
}

/** Replays the trace of each degree for all factors of that degree. The first one learns it, if it is not yet there. */
function tracedBases(
  system: NumberFieldSystem,
  ideals: readonly FactorIdeal[],
  traces: Traces,
  context: PrimeContext,
): Map<FactorIdeal, FactorBasis | undefined> {
  const bases = new Map<FactorIdeal, FactorBasis | undefined>();
  for (const degree of new Set(ideals.map(({ factor }) => factor.length - 1))) {
    const alike = ideals.filter(({ factor }) => factor.length - 1 === degree);
    if (!traces[degree]) {
      const first = alike.shift() as FactorIdeal;
      const { basis, trace } = factorBasis(system, first, context, { learns: true });
      bases.set(first, basis);
      traces[degree] = trace;
    }
    const replayed = replayFactors(traces[degree] as FactorTrace, alike, context.poll);
    for (const [index, ideal] of alike.entries()) bases.set(ideal, replayed[index]);
  }
  return bases;
}

/** The residues of the basis over F_p[t]/f, if each factor has a basis that fits the support. */
function combineBases(
  splitting: Splitting,
  bases: readonly (FactorBasis | undefined)[],
  support: CommonSupport,
): Uint32Array | undefined {
  const parts = bases.map((basis, index) => basis && support.align(basis, splitting.factors[index].length - 1));
  return parts.includes(undefined) ? undefined : splitting.combine(parts as Uint32Array[]);
}

/** The basis modulo one prime, with no trace from another (Boku, Decker, Fieker, Steenpass 2015, Algorithm 2, lines 5 to 13). */
function learn(
  system: NumberFieldSystem,
  prime: number,
  context: PrimeContext,
): { image: Image; plan: Plan } | Rejection {
  const split = splitSystem(system, prime);
  if ('reason' in split) return split;
  const ideals = idealsOf(split);
  const traces: Traces = [];
  const traced = prime < SMALLEST_TRACED_PRIME ? undefined : tracedBases(system, ideals, traces, context);
  const bases = ideals.map((ideal) => traced?.get(ideal) ?? factorBasis(system, ideal, context).basis);

  const supports = [...new Set(bases.map(({ support }) => support))];
  if (new Set(supports.map(signatureOf)).size > 1) return LEADS_DIFFER;
  const support = new CommonSupport(supports);
  const image = {
    signature: support.signature + (system.marksFalls && bases[0].degreeFell ? DEGREE_FELL : ''),
    residues: combineBases(split.splitting, bases, support) as Uint32Array,
    layout: layoutOf(support, split.splitting.degree),
  };
  return { image, plan: { supports, traces } };
}

/** What a thread has added to a plan: the traces for degrees that the plan's own prime did not have. */
const extensions: WeakMap<Plan, { readonly support: CommonSupport; readonly traces: Traces }> = new WeakMap();

function replay(
  system: NumberFieldSystem,
  plan: Plan,
  primes: readonly number[],
  context: PrimeContext,
): (Uint32Array | Rejection | undefined)[] {
  const { support, traces } = extensions.get(plan) ?? {
    support: new CommonSupport(plan.supports),
    traces: [...plan.traces],
  };
  extensions.set(plan, { support, traces });
  const splits = primes.map((prime) => splitSystem(system, prime));
  const ideals = splits.map((split) => ('reason' in split ? [] : idealsOf(split)));
  const bases = tracedBases(system, ideals.flat(), traces, context);
  // A trace that this thread learned at an unlucky factor must not spoil the primes to come.
  for (const [{ factor }, basis] of bases) {
    const degree = factor.length - 1;
    if (!plan.traces[degree] && !(basis && support.fits(basis.support))) traces[degree] = undefined;
  }
  return splits.map((split, index) => {
    if ('reason' in split) return split;
    const own = ideals[index].map((ideal) => bases.get(ideal));
    const signatures = new Set(own.flatMap((basis) => (basis ? signatureOf(basis.support) : [])));
    return signatures.size > 1 ? LEADS_DIFFER : combineBases(split.splitting, own, support);
  });
}

/** The two inner levels of the method: a basis for each factor of the minimal polynomial, and Chinese remaindering. */
export function basisAlgorithm(lanes = 1): ModularAlgorithm<NumberFieldSystem, Plan> {
  return {
    name: 'nfmodstd/basis',
    image(system, prime, context) {
      const outcome = learn(system, prime, context);
      return 'reason' in outcome ? outcome : outcome.image;
    },
    shortcut: { lanes, learn, replay },
  };
}
