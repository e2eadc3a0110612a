// Routes to a reduced basis that Buchberger's algorithm competes with. The basis is the same whichever wins.
import { concatenate } from '@modlift/number-theory/internal';
import type { Ordering, PackedPolynomials, Support } from '@modlift/polynomial';
import type { Computation } from '../context/computation';
import type { Context } from '../context/context';
import { follow, hasRemainder, type Program } from '../sparse/program';
import { Residues } from '../sparse/residues';
import { SparseRun } from '../sparse/run';
import { precedents, Rival, type Slices } from './rival';

type Route = Computation<PackedPolynomials>;

/** The part of a route's time that Buchberger's algorithm gets in any case: in another ordering, and in that of F4. */
const DIRECT_SHARE = 0.035;
const GRADED_SHARE = 0.01;

const precedentOf = precedents();

/** A light run may take so many times F4's time to end a degree, and more while it is in a higher degree than F4. */
const PACE_FACTOR = 2.5;
const LEAD_FACTOR = 10;

/** A run in another ordering that has always been light gets this part more, up to a limit. Most turn dense far sooner. */
const LIGHT_SHARE = 0.5;
const LIGHT_MILLISECONDS = 200;

const MOST_PROGRAM_WORDS = 2 ** 24;

interface Computed {
  readonly basis: PackedPolynomials;
  readonly degreeFell: boolean;
  /** The reductions that left a remainder, if they were asked for. */
  readonly programs: readonly Program[];
}

interface DirectOptions {
  readonly records?: boolean;
  readonly leadsOnly?: boolean;
  /** Is shown the run after each slice. */
  readonly observe?: (run: SparseRun) => void;
}

/** The reduced basis by Buchberger's algorithm. */
export function* directly(
  generators: PackedPolynomials,
  prime: number,
  ordering: Ordering,
  { records, leadsOnly, observe }: DirectOptions = {},
): Slices<Computed> {
  const run = SparseRun.open(generators, prime, ordering);
  const programs: Program[] = [];
  for (let words = 0; run && words <= MOST_PROGRAM_WORDS; yield) {
    const outcome = run.advance();
    if (outcome === 'failed') break;
    if (outcome === 'finished') return { basis: run.basis({ leadsOnly }), degreeFell: run.degreeFell, programs };
    if (records && outcome === 'reduced' && hasRemainder(run.program())) {
      programs.push(run.program().slice());
      words += run.program().length;
    }
    observe?.(run);
  }
  return undefined;
}

/** What other primes need to repeat a run. Plain data. */
interface Recording extends Pick<Computed, 'programs'> {
  readonly generatorLengths: Uint32Array;
  readonly support: Support;
}

function repeat(
  { generatorLengths, programs, support }: Recording,
  prime: number,
  residues: Uint32Array,
  poll: () => void,
): Uint32Array | undefined {
  let end = 0;
  const polynomials = Array.from(generatorLengths, (length) => {
    end += length;
    return residues.subarray(end - length, end);
  });
  const sums = new Residues(prime);
  for (const program of programs) {
    poll();
    if (!follow(program, polynomials, sums)) return undefined;
  }
  return concatenate(polynomials.slice(polynomials.length - support.lengths.length));
}

/** The basis that a route or its rival finds first. */
function* firstOf(
  at: Context,
  generators: PackedPolynomials,
  route: (at: Context) => Route,
  rival: Rival<Computed>,
): Route {
  const own = yield* rival.race(at, route);
  if (own) return own;
  const { result } = rival;
  const recording = at.choose((): Recording => {
    const { basis, programs } = result as Computed;
    return { generatorLengths: generators.support.lengths, programs, support: basis.support };
  });
  at.degreeFell ||= result?.degreeFell ?? false;
  const residues = yield* at.inLanes(
    (primes, lists) =>
      primes.map((prime, lane) => result?.basis.residues ?? repeat(recording, prime, lists[lane], at.poll)),
    generators.residues,
  );
  return { support: recording.support, residues };
}

/** A route that goes through another ordering, which can be far harder than the one that is asked for. */
export function* unlessDirect(
  at: Context,
  generators: PackedPolynomials,
  ordering: Ordering,
  route: (at: Context) => Route,
): Route {
  if (!at.hasRivals) return yield* route(at);
  let isLight = true;
  const observe = (run: SparseRun): void => {
    isLight &&= run.isLight;
  };
  const bonus = (): number => (isLight ? Math.min(LIGHT_SHARE * rival.routeMilliseconds, LIGHT_MILLISECONDS) : 0);
  const slices = directly(generators, at.prime, ordering, { records: at.records, observe });
  const rival: Rival<Computed> = new Rival(slices, DIRECT_SHARE, precedentOf(generators.support, ordering), bonus);
  return yield* firstOf(at, generators, route, rival);
}

/**
 * F4 in a degree ordering. Buchberger's algorithm is seldom faster by a large factor, so its share alone would never
 * win. It gets more for as long as its run is light and it keeps pace with F4 from degree to degree.
 */
export function* gradedBasis(at: Context, generators: PackedPolynomials, ordering: Ordering): Route {
  if (!at.hasRivals) return yield* at.f4(generators, ordering);
  const arrivals: { degree: number; milliseconds: number }[] = [];
  let [reached, isLight] = [0, true];
  const observe = (run: SparseRun): void => {
    reached = Math.max(reached, run.degree);
    isLight = run.isLight;
  };
  const bonus = (): number => {
    if (!isLight) return 0;
    const next = arrivals.find(({ degree }) => degree > reached);
    const isAhead = arrivals.every(({ degree }) => degree < reached);
    return (isAhead ? LEAD_FACTOR : PACE_FACTOR) * (next?.milliseconds ?? rival.routeMilliseconds);
  };
  const slices = directly(generators, at.prime, ordering, { records: at.records, observe });
  const rival: Rival<Computed> = new Rival(slices, GRADED_SHARE, precedentOf(generators.support, ordering), bonus);
  const until = (degree: number): boolean => {
    arrivals.push({ degree, milliseconds: rival.routeMilliseconds });
    return false;
  };
  return yield* firstOf(at, generators, (own) => own.f4(generators, ordering, { until }), rival);
}
