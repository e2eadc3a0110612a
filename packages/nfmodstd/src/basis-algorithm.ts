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

/** What was learned at one prime. Plain data. */
export interface Plan {
  /** Those of its bases, which together make the layout of its image. */
  readonly supports: readonly Support[];
  readonly traces: readonly FactorTrace[];
}

function idealsOf({ splitting: { prime, factors }, generators }: SplitSystem): FactorIdeal[] {
  return factors.map((factor, index) => ({ prime, factor, values: generators[index] }));
}

/**
 * The basis for each factor, by a trace for its degree. One that fits none learns a new trace, which the others then try.
 * So a degree may have several: factors such as t² − c, if they are common, leave out terms that others need.
 */
function tracedBases(
  system: NumberFieldSystem,
  ideals: readonly FactorIdeal[],
  traces: FactorTrace[],
  context: PrimeContext,
): FactorBasis[] {
  const bases: Map<FactorIdeal, FactorBasis | undefined> = new Map();
  function replayForOthers(trace: FactorTrace): void {
    const waiting = ideals.filter((ideal) => ideal.factor.length - 1 === trace.degree && !bases.get(ideal));
    if (waiting.length === 0) return;
    for (const [index, basis] of replayFactors(trace, waiting, context.poll).entries())
      bases.set(waiting[index], basis);
  }
  for (const trace of traces) replayForOthers(trace);
  for (const ideal of ideals) {
    if (bases.get(ideal)) continue;
    const { basis, trace } = factorBasis(system, ideal, context, { learns: true });
    bases.set(ideal, basis);
    traces.push(trace as FactorTrace);
    replayForOthers(trace as FactorTrace);
  }
  return ideals.map((ideal) => bases.get(ideal) as FactorBasis);
}

/** The distinct supports of the bases, if they have the same leading monomials. */
function agreeingSupports(bases: readonly FactorBasis[]): Support[] | undefined {
  const supports = [...new Set(bases.map(({ support }) => support))];
  return supports.length === 1 || new Set(supports.map(signatureOf)).size === 1 ? supports : undefined;
}

/** The residues of the basis over F_p[t]/f, if the basis for each factor fits the support. */
function combineBases(
  splitting: Splitting,
  bases: readonly FactorBasis[],
  support: CommonSupport,
): Uint32Array | undefined {
  const parts = bases.map((basis, index) => support.align(basis, splitting.factors[index].length - 1));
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
  const traces: FactorTrace[] = [];
  const bases =
    prime < SMALLEST_TRACED_PRIME
      ? ideals.map((ideal) => factorBasis(system, ideal, context).basis)
      : tracedBases(system, ideals, traces, context);
  const supports = agreeingSupports(bases);
  if (!supports) return LEADS_DIFFER;
  const support = new CommonSupport(supports);
  const image = {
    signature: support.signature + (system.marksFalls && bases[0].degreeFell ? DEGREE_FELL : ''),
    residues: combineBases(split.splitting, bases, support) as Uint32Array,
    layout: layoutOf(support, split.splitting.degree),
  };
  return { image, plan: { supports, traces } };
}

/** A plan with what this thread has added to it: traces for factors of a kind that the plan's own prime did not have. */
const extended: WeakMap<Plan, { readonly support: CommonSupport; readonly traces: readonly FactorTrace[] }> =
  new WeakMap();

function replay(
  system: NumberFieldSystem,
  plan: Plan,
  primes: readonly number[],
  context: PrimeContext,
): (Uint32Array | Rejection | undefined)[] {
  const known = extended.get(plan) ?? { support: new CommonSupport(plan.supports), traces: plan.traces };
  const { support } = known;
  const traces = [...known.traces];
  const splits = primes.map((prime) => splitSystem(system, prime));
  const ideals = splits.flatMap((split) => ('reason' in split ? [] : idealsOf(split)));
  const bases = tracedBases(system, ideals, traces, context);
  // A trace that was learned at an unlucky factor must not spoil the primes to come.
  extended.set(plan, { support, traces: traces.filter((trace) => support.fits(trace.support)) });
  return splits.map((split) => {
    if ('reason' in split) return split;
    const own = bases.splice(0, split.generators.length);
    return agreeingSupports(own) ? combineBases(split.splitting, own, support) : LEADS_DIFFER;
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
