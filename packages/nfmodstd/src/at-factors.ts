import { LANES } from '@modlift/f4';
import { teamwork } from '@modlift/f4/internal';
import {
  type Algorithm,
  align,
  type Found,
  finish,
  finishInLanes,
  type ImageFacts,
  imageOf,
  type Mode,
  once,
  type Pattern,
  patternOf,
  type Step,
} from '@modlift/modstd/internal';
import type { Image, ModularAlgorithm, PrimeContext, Rejection } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import { LEADS_DIFFER, type Place, type SplitSystem, splitSystem } from './admissible';
import { FactorContext } from './factor-context';
import { withPowers } from './image';
import type { NumberFieldSystem } from './system';

/** Below this a factor is too often unlucky to lend its steps to the others, which would hide that they differ. */
const SMALLEST_TRACED_PRIME = 2 ** 20;

/** The steps that were taken at one factor, for every other of its degree modulo any prime. */
interface Recording {
  readonly degree: number;
  readonly steps: readonly Step[];
  /** The signature of what these steps found. */
  readonly signature: string | undefined;
}

/** What was learned at one prime. Plain data. */
interface Plan {
  readonly pattern: Pattern;
  readonly recordings: readonly Recording[];
}

/** A plan's recordings, with those that this thread has added: for factors of a kind that the plan's prime did not have. */
const recordingsOf = once((plan: Plan) => ({ recordings: [...plan.recordings] }));

/** The fewest primes whose linear factors leave at most an eighth of the lanes empty. */
function primesInBatch(degree: number): number {
  let count = 1;
  while (count * degree < (7 / 8) * LANES * Math.ceil((count * degree) / LANES)) count++;
  return count;
}

/**
 * An algorithm at the places of Q(α), for α of a degree above 1: at each factor of the minimal polynomial modulo a
 * prime. `reconstruct` does the rest of Algorithm 2 of Boku, Decker, Fieker, Steenpass 2015, whose lines the comments name.
 */
export function atFactors<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
  fieldDegree = LANES,
): ModularAlgorithm<Parameters & NumberFieldSystem, Plan, ImageFacts<Facts>> {
  type Input = Parameters & NumberFieldSystem;
  type Outcome = Found<Facts> | Rejection;

  const start = (input: Input, { prime, factor, residues }: Place, mode: Mode): ReturnType<typeof algorithm.compute> =>
    algorithm.compute(new FactorContext(prime, factor, mode), { support: input.support, residues }, input);
  const signatureOf = (found: Outcome): string | undefined =>
    isRejection(found) ? undefined : algorithm.signature(found);
  const agree = (results: readonly Outcome[]): boolean => new Set(results.map(signatureOf)).size === 1;

  /**
   * The result at each place, by a recording for its degree. A place that fits none makes a new one, which the others
   * then try. So a degree may have several: factors such as t² − c, if they are common, leave out terms that others need.
   */
  function resultsAt(
    input: Input,
    places: readonly Place[],
    recordings: Recording[],
    context: PrimeContext,
  ): Outcome[] {
    const results = new Map<Place, Outcome | undefined>();
    function follow({ degree, steps }: Recording): void {
      const waiting = places.filter((place) => place.factor.length - 1 === degree && !results.get(place));
      const found = finishInLanes(waiting.map((place) => start(input, place, { ...context, follow: steps })));
      for (const [index, place] of waiting.entries()) results.set(place, found[index]);
    }
    for (const recording of recordings) follow(recording);
    return places.map((place) => {
      const known = results.get(place);
      if (known) return known;
      const steps: Step[] = [];
      const found = finish(start(input, place, { ...context, record: steps }));
      results.set(place, found);
      recordings.push({ degree: place.factor.length - 1, steps, signature: signatureOf(found) });
      follow(recordings[recordings.length - 1]);
      return found;
    });
  }

  /** The residues over F_p[t]/f, if the result at each factor fits the pattern. */
  function combine(
    { splitting, places }: SplitSystem,
    results: readonly Outcome[],
    pattern: Pattern,
  ): Uint32Array | undefined {
    const parts = results.map((found, index) => align(algorithm, found, pattern, places[index].factor.length - 1));
    return parts.includes(undefined) ? undefined : splitting.combine(parts as Uint32Array[]);
  }

  function learn(
    input: Input,
    prime: number,
    context: PrimeContext,
  ): { image: Image<ImageFacts<Facts>>; plan: Plan } | Rejection {
    const split = splitSystem(input, prime); // lines 1, 5 and 7
    if (isRejection(split)) return split;
    const recordings: Recording[] = [];
    const outcomes =
      prime < SMALLEST_TRACED_PRIME // line 8
        ? split.places.map((place) => finish(start(input, place, context)))
        : resultsAt(input, split.places, recordings, context);
    const rejection = outcomes.find(isRejection) ?? (!agree(outcomes) && LEADS_DIFFER); // line 9
    if (rejection) return rejection;
    const results = outcomes as Found<Facts>[];
    const pattern = patternOf(algorithm.signature(results[0]), results);
    const image = imageOf(results[0], pattern, combine(split, results, pattern) as Uint32Array); // line 10
    return {
      image: { ...image, layout: withPowers(image.layout, split.splitting.degree) },
      plan: { pattern, recordings },
    };
  }

  function replay(
    input: Input,
    plan: Plan,
    primes: readonly number[],
    context: PrimeContext,
  ): (Uint32Array | Rejection | undefined)[] {
    const known = recordingsOf(plan);
    const recordings = [...known.recordings];
    const splits = primes.map((prime) => splitSystem(input, prime));
    const places = splits.flatMap((split) => (isRejection(split) ? [] : split.places));
    const results = resultsAt(input, places, recordings, context);
    // Steps that were recorded at an unlucky factor must not spoil the primes to come.
    known.recordings = recordings.filter(({ signature }) => signature === plan.pattern.signature);
    return splits.map((split) => {
      if (isRejection(split)) return split;
      const own = results.splice(0, split.places.length);
      return agree(own) ? combine(split, own, plan.pattern) : LEADS_DIFFER;
    });
  }

  return {
    name: `nfmodstd/${algorithm.name}`,
    teamwork,
    image(input, prime, context) {
      const outcome = learn(input, prime, context);
      return isRejection(outcome) ? outcome : outcome.image;
    },
    shortcut: { lanes: primesInBatch(fieldDegree), learn, replay },
  };
}
