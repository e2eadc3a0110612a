import type { Task } from '@modlift/modular';
import { type PlainRing, ringFrom } from '@modlift/primdec/internal';
import type { Cell, Poly } from './cell';
import { CellEditor } from './editor';
import { splitCell } from './split';

/** A thread goes on with its own cells for this long, and then shares them out. */
const SLICE_MILLISECONDS = 25;

export interface Explored {
  /** Those that are still to be explored. */
  readonly open: Cell[];
  /** Those with one irreducible equation or none. */
  readonly irreducible: Cell[];
  /** Those that neither a substitution nor a factorization helps with. */
  readonly stuck: Cell[];
  /** Whether the given cell is itself the one that is stuck, with the equations as they were given. */
  readonly isUnchanged: boolean;
}

/** Splits a cell, and its parts in turn. `equations` take the place of its own, and are yet to be factored. */
export const exploreTask: Task<PlainRing, { readonly cell: Cell; readonly equations?: readonly Poly[] }, Explored> = {
  name: 'decompose/explore',
  run(plain, { cell, equations }, poll) {
    const editor = new CellEditor(ringFrom(plain), poll);
    const first = equations ? editor.withEquations({ ...cell, equations: [] }, equations) : cell;
    const [open, irreducible, stuck]: Cell[][] = [first ? [first] : [], [], []];
    const end = performance.now() + SLICE_MILLISECONDS;
    for (let next = open.pop(); next; next = performance.now() < end ? open.pop() : undefined) {
      if (next.equations.flat().length <= 1) irreducible.push(next);
      else {
        const parts = splitCell(editor, next);
        if (parts) open.push(...parts.reverse());
        else stuck.push(next);
      }
    }
    const isSame = (f: Poly): boolean =>
      !!first?.equations.some(([g]) => g.length === f.length && editor.ring.equals(editor.ring.monic(g), f));
    return { open, irreducible, stuck, isUnchanged: !!first && stuck[0] === first && (equations ?? []).every(isSame) };
  },
};
