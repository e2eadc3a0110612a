// A replay needs a polynomial only up to the last matrix that has a multiple of it. Later results take its slots.
import type { Program, Trace } from './trace';

/** A trace with fewer slots outside its basis is left as it is. */
const FEWEST_SLOTS = 1 << 17;

const NONE = 0xffffffff;

/** Calls `visit` for each word of a program that names a slot, with that slot's place in its polynomial. */
function eachReference(program: Program, visit: (word: number, term: number, isResult: boolean) => void): void {
  const [columnCount, , entryCount, targetCount] = program;
  let word = 4;
  for (let column = 0; column < columnCount; column++, word += 2) if (program[word] !== NONE) visit(word, 1, false);
  word += columnCount <= 2 ** 16 ? Math.ceil(entryCount / 2) : entryCount;
  for (let row = 0; word < program.length; row++, word += 2 + program[word + 1]) visit(word, 0, row >= targetCount);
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
  const lastUses = new Map<number, number>();
  for (const [step, program] of steps.entries())
    eachReference(program, (word, term) => lastUses.set(program[word] - term, step));
  for (const slot of trace.basisSlots) lastUses.set(slot, steps.length);

  const slots = new Slots(inputCount);
  const moved = new Map<number, number>();
  const placeOf = (slot: number): number => moved.get(slot) ?? slot;
  const expiring = Array.from({ length: steps.length + 1 }, (): [number, number][] => []);
  for (const [step, program] of steps.entries()) {
    // A step has read all its rows by the time it writes the first result.
    for (const [start, end] of expiring[step]) slots.release(start, end);
    eachReference(program, (word, term, isResult) => {
      const slot = program[word] - term;
      if (isResult) {
        const start = slots.take(program[word + 1]);
        moved.set(slot, start);
        expiring[Math.max(lastUses.get(slot) as number, step + 1)].push([start, start + program[word + 1]]);
      }
      program[word] = placeOf(slot) + term;
    });
  }
  return { ...trace, slotCount: slots.count, basisSlots: trace.basisSlots.map(placeOf) };
}
