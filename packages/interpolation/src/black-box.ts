import type { Random } from '@modlift/number-theory';
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { log2 } from '@modlift/number-theory/internal';

export type Point<R extends Residue> = Vector<R>;

/** The values of all functions at one point. Undefined marks a point where they are not to be had. */
export type Row<R extends Residue> = Vector<R> | undefined;

/**
 * An algorithm that pauses to ask for the rows at some points. Whoever drives it may find them in any order, on any
 * thread, and at once or later.
 */
export type Sampling<R extends Residue, Result> = Generator<readonly Point<R>[], Result, readonly Row<R>[]>;

/** Functions that are known by their values, which may in turn be computed from the values of others. */
export type BlackBox<R extends Residue> = (points: readonly Point<R>[]) => Sampling<R, readonly Row<R>[]>;

export interface Setting<R extends Residue> {
  readonly field: ResidueField<R>;
  readonly variableCount: number;
  readonly random: Random;
  readonly poll: () => void;
}

/** Thrown when a random choice turns out bad. In a field that is too small, all do. */
export class Unlucky extends Error {}

/** Wide rows are asked for and dealt with in batches, which bounds their memory. */
const BATCH = 256;

export function* inBatches<Item>(items: readonly Item[]): Generator<[batch: Item[], first: number]> {
  for (let first = 0; first < items.length; first += BATCH) yield [items.slice(first, first + BATCH), first];
}

/** The box that asks the driver. */
export function* askDriver<R extends Residue>(points: readonly Point<R>[]): Sampling<R, readonly Row<R>[]> {
  return points.length > 0 ? yield points : [];
}

/** A box whose rows are made from those of another, and from something that is prepared for each batch of points. */
export function derivedBox<R extends Residue>(
  box: BlackBox<R>,
  prepare: (points: readonly Point<R>[]) => (row: Vector<R>, index: number) => Vector<R>,
): BlackBox<R> {
  return function* (points) {
    const rows: Row<R>[] = [];
    for (const [batch] of inBatches(points)) {
      const given = yield* box(batch);
      const derive = prepare(batch);
      for (const [index, row] of given.entries()) rows.push(row && derive(row, index));
    }
    return rows;
  };
}

/** One random combination of each group of neighbouring functions. It has all their terms, and all their poles. */
export function combinationsOf<R extends Residue>(
  { field, random }: Setting<R>,
  box: BlackBox<R>,
  groups: readonly number[],
): BlackBox<R> {
  const weights = groups.map((length) => Array.from({ length }, () => randomUnit(field, random)));
  return derivedBox(box, () => (row) => {
    const sums = field.zeros(groups.length);
    for (let group = 0, column = 0; group < groups.length; group++) {
      let sum = field.zero;
      for (const weight of weights[group]) sum = field.add(sum, field.multiply(weight, row[column++]));
      sums[group] = sum;
    }
    return sums;
  });
}

function randomUnit<R extends Residue>(field: ResidueField<R>, random: Random): R {
  return field.random(random) || field.one;
}

/** A point without a zero coordinate. */
export function randomPoint<R extends Residue>({ field, variableCount, random }: Omit<Setting<R>, 'poll'>): Point<R> {
  const point = field.zeros(variableCount);
  for (let i = 0; i < variableCount; i++) point[i] = randomUnit(field, random);
  return point;
}

/** Adds random elements to a set until it has so many. */
export function drawDistinct<R extends Residue>({ field, random }: Setting<R>, taken: Set<R>, count: number): R[] {
  if (2 * (taken.size + count) > field.size) throw new Unlucky('the field has too few elements');
  const drawn: R[] = [];
  while (drawn.length < count) {
    const element = field.random(random);
    if (!taken.has(element)) drawn.push(element);
    taken.add(element);
  }
  return drawn;
}

/** How many random elements have so many bits together. */
export function elementsFor({ size }: ResidueField, bits: number): number {
  return Math.ceil(bits / log2(size));
}

/** The same algorithm, which gives undefined after bad luck. */
export function* unlessUnlucky<R extends Residue, Result>(
  sampling: Sampling<R, Result>,
): Sampling<R, Result | undefined> {
  try {
    return yield* sampling;
  } catch (error) {
    if (error instanceof Unlucky) return undefined;
    throw error;
  }
}

/** Runs an algorithm to its end, in the calling thread. */
export function drive<R extends Residue, Result>(
  sampling: Sampling<R, Result>,
  rowsAt: (points: readonly Point<R>[]) => readonly Row<R>[],
): Result {
  for (let state = sampling.next(); ; state = sampling.next(rowsAt(state.value))) if (state.done) return state.value;
}
