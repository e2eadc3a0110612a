// Minimal primes by splitting. Factors and linear variables cut the zeros into cells, as in the method of characteristic sets
// (Wang 1992). What they leave is reduced to dimension 0 (Gianni, Trager, Zacharias 1988).
import type { Run } from '@modlift/modular';
import { degreesOf } from '@modlift/polynomial/internal';
import { type PlainRing, plainRing } from '@modlift/primdec/internal';
import type { Cell, Poly, Ring } from './cells/cell';
import { exploreTask } from './cells/explore';
import { genericPrimes } from './generic-fibre';
import { beyond, generatedBy, holdsAll, type Ideal } from './ideal';
import { Queue } from './queue';
import { type Stage, saturateInStages } from './saturation';
import { primeBySections } from './sections';

/** The prime of the whole ring that a prime of a cell stands for: each solved variable is adjoined again, the last first. */
function closureOf(ring: Ring, { solved }: Cell, prime: readonly Poly[], run: Run): Promise<Ideal> {
  const stages = solved.toReversed().map(({ equation, initials }, index): Stage => {
    // An irreducible polynomial is prime by itself.
    return { generators: [equation], divisors: index + prime.length === 0 ? [] : initials };
  });
  return saturateInStages(ring, [{ generators: prime, divisors: [] }, ...stages], run);
}

/** Sections that fail may take this long, and this part of the whole search. They change no result. */
const SECTION_MILLISECONDS = 40;
const SECTION_SHARE = 0.1;

class Search {
  readonly primes: Ideal[] = [];
  readonly queue: Queue = new Queue();
  private readonly plain: PlainRing;
  private readonly start: number = performance.now();
  private wasted = 0;

  constructor(
    private readonly ring: Ring,
    private readonly run: Run,
    private readonly onPrime?: (prime: Ideal) => Promise<void>,
  ) {
    this.plain = plainRing(ring);
  }

  /** Splits a cell as far as substitutions and factors go. If its equations are a basis, that is given as an ideal too. */
  async explore(cell: Cell, equations?: readonly Poly[], ideal?: Ideal): Promise<void> {
    const { ring, run, queue } = this;
    const { open, irreducible, stuck, isUnchanged } = await run.execute('split', exploreTask, this.plain, {
      cell,
      equations,
    });
    for (const part of open) queue.add({ dimension: part.most, work: () => this.explore(part) });
    for (const part of irreducible) {
      this.propose(part, part.equations.flat(), ring.variables.length - part.solved.length - part.equations.length);
    }
    for (const part of stuck) {
      queue.add({ dimension: part.most, work: () => this.unstick(part, isUnchanged ? ideal : undefined) });
    }
  }

  /** Tries sections, and then the basis of the cell's own ideal, which mostly has new factors and linear variables. */
  private async unstick(cell: Cell, ideal: Ideal | undefined): Promise<void> {
    const { ring, run } = this;
    const generators = cell.equations.flat();
    const degrees = generators.map(degreesOf);
    const divisors = cell.nonzero.filter((h) =>
      degreesOf(h).some((d, i) => d > 0 && degrees.some((own) => own[i] > 0)),
    );
    if (!cell.isTested) {
      const prime = await this.trySections(generators, divisors);
      if (!prime) return this.explore({ ...cell, isTested: true }, undefined, ideal);
      return this.propose(cell, prime.basis, prime.dimension - cell.solved.length);
    }
    if (ideal) return this.splitFibre(cell, ideal);
    this.goOnWith(cell, await saturateInStages(ring, [{ generators, divisors }], run));
  }

  private async trySections(generators: readonly Poly[], divisors: readonly Poly[]): Promise<Ideal | undefined> {
    const start = performance.now();
    if (this.wasted > SECTION_MILLISECONDS + SECTION_SHARE * (start - this.start)) return undefined;
    const prime = await primeBySections(this.ring, generators, divisors, this.run);
    if (!prime) this.wasted += performance.now() - start;
    return prime;
  }

  /** The ideal is saturated by what is not zero in the cell. */
  private goOnWith(cell: Cell, ideal: Ideal): void {
    const most = ideal.dimension - cell.solved.length;
    if (most >= cell.least)
      this.queue.add({ dimension: most, work: () => this.explore({ ...cell, most }, ideal.basis, ideal) });
  }

  private async splitFibre(cell: Cell, ideal: Ideal): Promise<void> {
    const primes = await genericPrimes(this.ring, ideal, this.run);
    for (const { basis } of primes) this.propose(cell, basis, cell.most);
    const areAll = cell.least === cell.most && primes.reduce((sum, { degree }) => sum + degree, 0n) === ideal.degree;
    if (!areAll) await this.goOnWithout(cell, ideal, primes);
  }

  /** Covers the zeros of an ideal outside some primes, with a cell for each generator that is the first not to vanish. */
  private async goOnWithout(cell: Cell, ideal: Ideal, [prime, ...others]: readonly Ideal[]): Promise<void> {
    const { ring, run } = this;
    if (!prime || ideal.dimension - cell.solved.length < cell.least) return this.goOnWith(cell, ideal);
    if (!(await holdsAll(ring, prime, ideal.basis, run))) return this.goOnWithout(cell, ideal, others);
    for (let inner = ideal, [g] = beyond(inner, prime); g; [g] = beyond(inner, prime)) {
      const nonzero = [...cell.nonzero, g];
      const outside = await saturateInStages(
        ring,
        [{ generators: inner.basis, divisors: inner === ideal ? [g] : nonzero }],
        run,
      );
      await this.goOnWithout({ ...cell, nonzero }, outside, others);
      inner = await generatedBy(ring, [...inner.basis, g], run);
    }
  }

  /** A prime of a cell is minimal unless it holds one of a higher dimension. The cells are disjoint, so none comes twice. */
  private propose(cell: Cell, generators: readonly Poly[], dimension: number): void {
    const { ring, run, primes } = this;
    const work = async (): Promise<void> => {
      const prime = await closureOf(ring, cell, generators, run);
      for (const larger of primes.filter((other) => other.dimension > dimension)) {
        if (await holdsAll(ring, prime, larger.basis, run)) return;
      }
      primes.push(prime);
      await this.onPrime?.(prime);
    };
    if (dimension >= cell.least) this.queue.add({ dimension, waits: true, work });
  }
}

/** The minimal primes over Q or a prime field, by decreasing dimension. Each is shown to `onPrime` once it is known to be one. */
export async function minimalPrimesOf(
  ring: Ring,
  generators: readonly Poly[],
  run: Run,
  onPrime?: (prime: Ideal) => Promise<void>,
): Promise<Ideal[]> {
  const search = new Search(ring, run, onPrime);
  await search.explore({ equations: [], nonzero: [], solved: [], least: 0, most: ring.variables.length }, generators);
  // Two branches may pose the same problem, and a store keeps each problem for one writer.
  await search.queue.drain(() => (run.store ? 1 : run.executor.concurrency));
  return search.primes;
}
