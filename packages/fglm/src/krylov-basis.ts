import type { SparseMatrix } from './algebra';
import { Exchanges } from './exchanges';
import type { NewBasis } from './new-basis';
import type { Row, Space } from './space';

/** Old basis vectors u, uM, uM², …, of which the first `length` are left. */
interface Chain {
  readonly columns: readonly number[];
  length: number;
  /** The length at the last rebasing, and the image under M of the vector that was last then. */
  baseLength: number;
  image: Row;
}

/**
 * A basis of Krylov chains v, vM, vM², …, each as long as it stays independent.
 *
 * The old basis consists of such chains too, and M has one dense row for each. New vectors push out only the ends of
 * old chains, shortest first, so every basis on the way has that shape. Rewriting M in the current basis after each
 * block of exchanges, as Danilevsky's method does after each one, makes its t dense rows disappear one after another.
 * The method takes t·D² products at most, where a Wiedemann sequence takes 2·t·D², and needs no luck in any field.
 */
export class KrylovBasis implements NewBasis {
  readonly exchanges: Exchanges;
  readonly columns: number[] = [];
  base = 0;
  private readonly space: Space;
  /** M in the basis of the last rebasing. */
  private readonly table: number;
  private chains: Chain[];
  /** The entries of the table for the columns taken since then: column, entry, column, entry, … */
  private links: number[] = [];

  /** The dense rows of the matrix are used up, and the unit rows must form no cycle. */
  constructor(space: Space, matrix: SparseMatrix) {
    this.space = space;
    this.exchanges = new Exchanges(space);
    this.table = space.table();
    for (const [column, entry] of matrix.entries()) space.setEntry(this.table, column, entry);
    this.chains = chainsOf(matrix).sort(byLength);
  }

  /** A new row for some vector outside the span of those taken, ready to be offered. */
  vectorOutsideSpan(): Row | undefined {
    const chain = this.chains.find(({ length }) => length > 0);
    return chain && this.space.unit(chain.columns[chain.length - 1]);
  }

  offer(row: Row): { length: number; relation: Row } {
    const { space, exchanges, columns } = this;
    const first = columns.length;
    const leaving: number[] = [];
    for (let power = row; ; ) {
      const current = space.copy(power);
      exchanges.apply(current, this.base);
      const length = columns.length - first;
      const last = columns[columns.length - 1];
      if (leaving.length === 0) {
        const shortened = this.findLeaving(current);
        if (!shortened) {
          if (length > 0) this.links.push(last, -current);
          space.release(power);
          return { length, relation: current };
        }
        if (exchanges.sealed > this.base) {
          if (length > 0) this.links.push(last, -space.copy(current));
          this.rebase();
          space.release(power);
          power = space.copy(current);
        }
        const { chain, count } = shortened;
        for (let i = 0; i < count; i++) leaving.push(chain.columns[--chain.length]);
      }
      const column = leaving.pop() as number;
      if (length > 0) this.links.push(last, column);
      columns.push(column);
      exchanges.exchange(current, column);
      const next = space.row();
      space.multiply(next, power, this.table);
      space.release(power);
      power = next;
    }
  }

  /**
   * The old chain in which the vector has an entry nearest to the end, `count` places from it. Multiplying by M moves
   * that entry one place on, and until it is at the end no dense row of an old chain disturbs it. So the vector and its
   * next count − 1 images can replace the last `count` vectors of the chain, in order.
   */
  private findLeaving(row: Row): { chain: Chain; count: number } | undefined {
    let best: { chain: Chain; count: number } | undefined;
    for (const chain of this.chains) {
      const limit = best ? Math.min(chain.length, best.count - 1) : chain.length;
      let count = 1;
      while (count <= limit && this.space.isZeroAt(row, chain.columns[chain.length - count])) count++;
      if (count <= limit) best = { chain, count };
      if (best?.count === 1) break;
    }
    return best;
  }

  /** Rewrites M in the current basis. */
  private rebase(): void {
    const { space, exchanges, table, links } = this;
    exchanges.seal();
    for (const chain of this.chains) {
      if (chain.length < chain.baseLength) {
        space.release(chain.image);
        if (chain.length === 0) continue;
        chain.image = space.unit(chain.columns[chain.length]);
        chain.baseLength = chain.length;
      }
      exchanges.apply(chain.image, this.base);
      space.setEntry(table, chain.columns[chain.baseLength - 1], -chain.image);
    }
    for (let i = 0; i < links.length; i += 2) space.setEntry(table, links[i], links[i + 1]);
    this.links = [];
    this.chains = this.chains.filter(({ length }) => length > 0).sort(byLength);
    this.base = exchanges.sealed;
  }
}

function byLength(a: Chain, b: Chain): number {
  return a.length - b.length;
}

function chainsOf(matrix: SparseMatrix): Chain[] {
  const isImage = new Uint8Array(matrix.length);
  for (const entry of matrix) if (entry >= 0) isImage[entry] = 1;
  const chains: Chain[] = [];
  for (let head = matrix.length - 1; head >= 0; head--) {
    if (isImage[head]) continue;
    const columns: number[] = [];
    let entry = head;
    for (; entry >= 0; entry = matrix[entry]) columns.push(entry);
    chains.push({ columns, length: columns.length, baseLength: columns.length, image: -entry });
  }
  return chains;
}
