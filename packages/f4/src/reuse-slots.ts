// A replay needs a polynomial only up to the last matrix that has a multiple of it. Later results take its slots.
import type { Program, Trace } from './trace';

/** A trace with fewer slots outside its basis is left as it is. */
const FEWEST_SLOTS = 1 << 17;

const HEADER_WORDS = 4;
const NONE = -1;

/** The words of a program that hold the first slot of each target and of each result. The next word is the length. */
function rowsOf(program: Program): { targets: number[]; results: number[] } {
  const [columnCount, , entryCount, targetCount] = program;
  const rows: number[] = [];
  let word = HEADER_WORDS + 2 * columnCount + (columnCount <= 2 ** 16 ? Math.ceil(entryCount / 2) : entryCount);
  for (; word < program.length; word += 2 + program[word + 1]) rows.push(word);
  return { targets: rows.slice(0, targetCount), results: rows.slice(targetCount) };
}

/** Hands out ranges of slots, the first that is long enough. */
class Slots {
  /** The free ranges, in increasing order and never adjacent. The last has no end. */
  private readonly free: { start: number; end: number }[];

  constructor(public count: number) {
    this.free = [{ start: count, end: Infinity }];
  }

  take(length: number): number {
    const index = this.free.findIndex(({ start, end }) => end - start >= length);
    const range = this.free[index];
    range.start += length;
    if (range.start === range.end) this.free.splice(index, 1);
    this.count = Math.max(this.count, range.start);
    return range.start - length;
  }

  release(start: number, end: number): void {
    const { free } = this;
    const index = free.findIndex((range) => range.start >= end);
    if (free[index].start === end) free[index].start = start;
    else free.splice(index, 0, { start, end });
    if (free[index - 1]?.end === start) free[index - 1].end = free.splice(index, 1)[0].end;
  }
}

/** The same trace in fewer slots. The trace's programs are changed in place. */
export function reuseSlots(trace: Trace, fewestSlots: number = FEWEST_SLOTS): Trace {
  const { steps, inputCount } = trace;
  if (trace.slotCount - trace.support.monomials.length < fewestSlots) return trace;
  const rows = steps.map(rowsOf);
  const lengths = new Map<number, number>();
  for (const [step, program] of steps.entries())
    for (const word of rows[step].results) lengths.set(program[word], program[word + 1]);

  // Going backward, a polynomial gets its slots where it is last read, and gives them up where it is written.
  const slots = new Slots(inputCount);
  const places = new Map<number, number>();
  const placeOf = (slot: number): number => {
    const known = places.get(slot);
    if (known !== undefined) return known;
    const length = lengths.get(slot);
    const start = length === undefined ? slot : slots.take(length);
    places.set(slot, start);
    return start;
  };
  const basisSlots = trace.basisSlots.map(placeOf);
  for (let step = steps.length - 1; step >= 0; step--) {
    const { targets, results } = rows[step];
    // Cold code would box each unsigned word that is not small.
    const program = new Int32Array(steps[step].buffer, steps[step].byteOffset, steps[step].length);
    for (const word of results) program[word] = placeOf(program[word]);
    // A step has read all its rows by the time it writes the first result.
    for (const word of results) slots.release(program[word], program[word] + program[word + 1]);
    for (const word of targets) program[word] = placeOf(program[word]);
    for (let word = HEADER_WORDS, end = word + 2 * program[0]; word < end; word += 2) {
      const second = program[word];
      if (second !== NONE) program[word] = placeOf(second - 1) + 1;
    }
  }
  return { ...trace, slotCount: slots.count, basisSlots };
}
