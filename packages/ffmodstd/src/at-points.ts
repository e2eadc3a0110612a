// An algorithm as a black box: the coefficients of its result, at points of a finite field.
import { elementsFor, type Point, type Row, randomPoint, type Setting } from '@modlift/interpolation/internal';
import {
  type Algorithm,
  align,
  type Computation,
  Context,
  type Found,
  finish,
  finishInLanes,
  type ImageFacts,
  imageOf,
  type Mode,
  type Pattern,
  patternOf,
  type Step,
} from '@modlift/modstd/internal';
import type { Layout, Rejection } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { Support } from '@modlift/polynomial';

/** What an algorithm finds at nearly all points, but for the coefficients. Plain data. */
export interface Outline<Facts> extends ImageFacts<Facts> {
  /** The terms of all its polynomials. Each term is one function to interpolate. */
  readonly terms: Layout;
}

/** What was learned at some points for all others. Plain data. */
export interface Survey<Facts> {
  readonly outline: Outline<Facts>;
  readonly pattern: Pattern;
  /** Without steps to follow, each point is computed from scratch. */
  readonly steps?: readonly Step[];
}

/** In a field with so many bits, one random point is trusted until the test. In a smaller one, several vote. */
const TRUSTED_BITS = 26;
const VOTERS = 3;

/** A point at which no coefficient of the input vanishes is sought among so many. */
const CANDIDATES = 8;

/** The basis of an isolated zero would have other tails in a truncation than the proof over this field finds. */
class PointContext extends Context {
  override readonly canTruncate = false;
}

export class AtPoints<R extends Residue, Parameters extends object, Facts> {
  constructor(
    private readonly algorithm: Algorithm<Parameters, Facts>,
    private readonly input: Parameters & { readonly support: Support },
    private readonly inputAt: (points: readonly Point<R>[]) => Row<R>[],
    private readonly setting: Setting<R>,
  ) {}

  /** Undefined if the points that were drawn are bad, or do not agree. */
  survey(): Survey<Facts> | undefined {
    const { algorithm, setting } = this;
    const count = elementsFor(setting.field, TRUSTED_BITS) === 1 ? 1 : VOTERS;
    const records = typeof setting.field.modulus === 'number';
    const runs = this.genericInputs(count).flatMap((values) => {
      const steps: Step[] | undefined = records ? [] : undefined;
      const found = finish(this.start(values, { record: steps }));
      return isRejection(found) ? [] : [{ found, steps, signature: algorithm.signature(found) }];
    });
    const majority = runs
      .map(({ signature }) => runs.filter((run) => run.signature === signature))
      .find(({ length }) => 2 * length > count);
    if (!majority) return undefined;
    const results = majority.map(({ found }) => found);
    const pattern = patternOf(majority[0].signature, results);
    const { facts, layout } = imageOf(results[0], pattern, new Uint32Array());
    const survey = { outline: { ...(facts as ImageFacts<Facts>), terms: layout }, pattern };
    // In a small field some term of a long trace vanishes by chance, and then no other point fits it.
    const fits = (steps: readonly Step[]): boolean =>
      count === 1 || this.rowsAt({ pattern, steps }, this.randomPoints(4)).some(Boolean);
    return { ...survey, steps: majority.find(({ steps }) => steps && fits(steps))?.steps };
  }

  /** A point is bad if it has no input, does not fit the steps, or has a result that does not fit the pattern. */
  rowsAt({ pattern, steps }: Omit<Survey<Facts>, 'outline'>, points: readonly Point<R>[]): Row<R>[] {
    const { field, poll } = this.setting;
    poll();
    const computations = this.inputAt(points).map((values) => values && this.start(values, { follow: steps }));
    const started = computations.filter((computation) => computation !== undefined);
    const results = (steps ? finishInLanes(started) : started.map(finish)).reverse();
    return computations.map((computation) => {
      const words = computation && align(this.algorithm, results.pop(), pattern, field.width);
      return words && field.unpack(words);
    });
  }

  private start(values: Vector<R>, mode: Mode): Computation<Found<Facts> | Rejection> {
    const { field, random, poll } = this.setting;
    const at = new PointContext(field.modulus, { ...mode, random, poll });
    return this.algorithm.compute(at, { support: this.input.support, residues: field.pack(values) }, this.input);
  }

  private randomPoints(count: number): Point<R>[] {
    return Array.from({ length: count }, () => randomPoint(this.setting));
  }

  private genericInputs(count: number): Vector<R>[] {
    const inputs = this.inputAt(this.randomPoints(count + CANDIDATES));
    return inputs.filter((values): values is Vector<R> => !!values && [...values].every(Boolean)).slice(0, count);
  }
}
