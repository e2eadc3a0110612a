import { LANES } from '@modlift/f4';
import { multiplyModulo } from '@modlift/number-theory';
import { cofactorsOf, inverseCofactor } from './base-extension';
import { instantiateKernel } from './kernel.generated';
import { WORD_BITS } from './residue-matrix';
import { powersOfBase, type RowImages } from './row-images';
import type { TriangularSystem } from './triangular-system';

/** Some exports of assembly/index.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly products: WebAssembly.Global;
  firstFreeAddress(): number;
  widenTable(start: number, lineCount: number, size: number): void;
  reduceLimbs(
    line: number,
    count: number,
    limbs: number,
    width: number,
    first: number,
    end: number,
    powers: number,
    depth: number,
  ): void;
  useGroups(count: number, sums: number): void;
  setSystem(nodes: number, count: number, edges: number, waiting: number, values: number): void;
  sweep(sources: number, count: number): number;
  valueCount(): number;
  scale(factors: number): void;
  areSmall(baseGroups: number, weights: number, reciprocals: number, cofactors: number, digits: number): number;
  probe(result: number, seed: number): void;
}

const VECTOR = 4 * LANES;

/** The lines of the table that come before those of the terms. After these, each row has −R²/scale, with R = 2^32. */
const CONSTANTS = 3;

/** A line that must grow gets this many times the room that it needs. */
const SLACK = 1.25;

const MOST_BYTES = 2 ** 28;

/** A sweep takes up to so many sources, as long as their values fit in so many bytes. */
const MOST_SOURCES = 8;
const VALUE_BYTES = 2 ** 24;

/** The residues of all rows for all primes are held at once. This is thrown if they take too much memory. */
class TooLarge extends Error {}

/** Whether a sweeper threw this because it needs too much memory, or was refused some. */
export function lacksMemory(error: unknown): boolean {
  return error instanceof TooLarge || (error as Error | undefined)?.name === 'OutOfMemoryError';
}

/** The inverse of an odd number modulo 2^32. Each step of Newton's method doubles the three bits that it starts with. */
function inverseModuloRadix(odd: number): number {
  let inverse = odd;
  for (let step = 0; step < 4; step++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return inverse;
}

function timesRadix(value: number, prime: number): number {
  return multiplyModulo(value, 2 ** 32 % prime, prime);
}

/** The nodes and edges of assembly/sweep.ts, with inboxes from the address 0 on. */
function packed({ pivots, origins, ends, slots }: TriangularSystem, termCount: number): [Uint32Array, Uint32Array] {
  const nodes = new Uint32Array(4 * (pivots.length + 1));
  for (let edge = 0; edge < ends.length; edge++) {
    nodes[4 * origins[edge]]++;
    nodes[4 * ends[edge] + 2] += 8;
  }
  for (let node = 0, edgeEnd = 0, inbox = 0; node <= pivots.length; node++) {
    const size = nodes[4 * node + 2];
    edgeEnd += nodes[4 * node];
    nodes[4 * node] = edgeEnd;
    nodes[4 * node + 1] = pivots[node] >= 0 ? CONSTANTS + termCount + pivots[node] : 0;
    nodes[4 * node + 2] = inbox;
    inbox += size;
  }
  const edges = new Uint32Array(2 * ends.length);
  for (let edge = ends.length - 1; edge >= 0; edge--) {
    const place = 2 * --nodes[4 * origins[edge]];
    edges[place] = ends[edge];
    edges[place + 1] = CONSTANTS + slots[edge];
  }
  return [nodes, edges];
}

/**
 * Solves triangular systems on the coefficients of some rows, modulo the rows' first primes. The kernel's memory holds the
 * limbs, then the table of residues of assembly/lanes.ts, and then all that belongs to one system.
 */
export class Sweeper {
  private readonly kernel: Kernel = instantiateKernel<Kernel>();
  private readonly limbs: readonly number[];
  private readonly termCount: number;
  private readonly table: number;
  private readonly lineCount: number;
  private lineSize = 0;
  private loadedGroups = 0;
  private readonly packedSystems: WeakMap<TriangularSystem, [Uint32Array, Uint32Array]> = new WeakMap();
  private free: number = this.kernel.firstFreeAddress();
  private primes: number[] = [];
  private extension: Parameters<Kernel['areSmall']> = [0, 0, 0, 0, 0];
  private values = 0;
  private sources = 0;
  private start: bigint | undefined;
  /** The most sources of one sweep, for the system that is open. */
  width = 1;

  constructor(
    private readonly rows: RowImages,
    private readonly lengths: Uint32Array,
  ) {
    this.limbs = rows.limbs.map((limbs) => this.append(limbs));
    this.termCount = lengths.reduce((sum, length) => sum + length, 0);
    this.table = this.free;
    this.lineCount = CONSTANTS + this.termCount + lengths.length;
  }

  /** About what the last sweep cost for each prime, in products. */
  get cost(): number {
    return this.kernel.products.value + 8 * this.kernel.valueCount();
  }

  /** Prepares sweeps modulo the primes of M and then those of M′, in so many groups. */
  open(system: TriangularSystem, baseGroups: number, otherGroups: number, poll: () => void): void {
    const groupCount = baseGroups + otherGroups;
    if (VECTOR * groupCount * (this.lineCount + system.pivots.length) > MOST_BYTES) throw new TooLarge();
    if (groupCount > this.loadedGroups) this.loadGroups(groupCount, poll);
    this.free = this.table + this.lineCount * this.lineSize;
    this.kernel.useGroups(groupCount, this.append(new Int32Array(2 * LANES * groupCount)));
    this.primes = this.rows.range(0, LANES * groupCount).map(({ prime }) => prime);
    this.start = undefined;
    this.loadExtension(baseGroups);
    this.loadSystem(system);
  }

  /** Whether, with a value at any one of these sources and zero at all others, all sinks receive zero modulo the primes. */
  sweep(sources: readonly number[], value: bigint): boolean {
    const { primes } = this;
    if (value !== this.start) this.words(this.values, primes.length).set(primes.map((p) => Number(value % BigInt(p))));
    this.start = value;
    this.words(this.sources, this.width).set(sources);
    return this.kernel.sweep(this.sources, sources.length) !== 0;
  }

  /** Multiplies all values of the last sweep by an integer. */
  scale(factor: bigint): void {
    const { primes } = this;
    const line = this.extension[4];
    this.words(line, primes.length).set(primes.map((prime) => timesRadix(Number(factor % BigInt(prime)), prime)));
    this.kernel.scale(line);
    this.start = undefined;
  }

  /** Whether all values of the last sweep are the images of integers below M in magnitude. */
  areSmall(): boolean {
    return this.kernel.areSmall(...this.extension) !== 0;
  }

  /** For each prime, a sum of the values of the last sweep with small weights, which the seed chooses. */
  probe(seed: number): number[] {
    const digits = this.extension[4];
    this.kernel.probe(digits, seed);
    return Array.from(this.words(digits, this.primes.length));
  }

  private loadGroups(end: number, poll: () => void): void {
    const { kernel, rows, lengths, table, lineCount, loadedGroups: first } = this;
    const lineSize = VECTOR * end > this.lineSize ? VECTOR * Math.floor(SLACK * end) : this.lineSize;
    this.free = table;
    this.reserve(lineCount * lineSize);
    if (lineSize > this.lineSize) kernel.widenTable(table, lineCount, lineSize);
    this.lineSize = lineSize;
    const images = rows.range(LANES * first, LANES * end);
    const words = this.words(table, (lineCount * lineSize) / 4);
    for (const [index, { prime, inverses }] of images.entries()) {
      const square = timesRadix(timesRadix(1, prime), prime);
      const set = (line: number, value: number): void => {
        words[(line * lineSize) / 4 + LANES * first + index] = value;
      };
      for (const [line, value] of [prime, inverseModuloRadix(prime), square].entries()) set(line, value);
      for (let row = 0; row < inverses.length; row++) {
        set(CONSTANTS + this.termCount + row, multiplyModulo(prime - inverses[row], square, prime));
      }
    }
    const widths = rows.bits.map((bits) => Math.ceil(bits / WORD_BITS));
    const depth = widths.reduce((most, width) => Math.max(most, width), 1);
    const powers = this.appendGroups(images.map(({ prime }) => powersOfBase(prime, depth)));
    for (let row = 0, line = CONSTANTS; row < lengths.length; line += lengths[row++]) {
      poll();
      kernel.reduceLimbs(line, lengths[row], this.limbs[row], widths[row], first, end, powers, depth);
    }
    this.loadedGroups = end;
  }

  private loadExtension(baseGroups: number): void {
    const { primes } = this;
    const base = primes.slice(0, LANES * baseGroups);
    const weights = this.append(Int32Array.from(base, (prime) => timesRadix(inverseCofactor(base, prime), prime)));
    const reciprocals = this.append(new Int32Array(Float64Array.from(base, (prime) => 1 / prime).buffer));
    const cofactors = this.appendGroups(primes.slice(base.length).map((prime) => cofactorsOf(base, prime)));
    this.extension = [baseGroups, weights, reciprocals, cofactors, this.reserve(4 * (primes.length + 1))];
  }

  private loadSystem(system: TriangularSystem): void {
    const [nodes, edges] = this.packedSystems.get(system) ?? packed(system, this.termCount);
    this.packedSystems.set(system, [nodes, edges]);
    const count = system.pivots.length;
    const [nodeStart, edgeStart] = [this.append(nodes), this.append(edges)];
    const inboxes = this.reserve(edges.byteLength);
    const waiting = this.append(new Int32Array(2 * Math.ceil(count / 8)));
    const bytes = 4 * this.primes.length * (count + 2);
    this.width = Math.max(1, Math.min(MOST_SOURCES, Math.floor(VALUE_BYTES / bytes)));
    this.sources = this.reserve(4 * this.width);
    this.values = this.reserve(this.width * bytes);
    const words = this.words(nodeStart, nodes.length);
    for (let at = 2; at < words.length; at += 4) words[at + 1] = words[at] += inboxes;
    this.kernel.setSystem(nodeStart, count, edgeStart, waiting, this.values);
  }

  /** The address of so many further bytes, which is that of a vector. */
  private reserve(bytes: number): number {
    const { memory } = this.kernel;
    const address = this.free;
    this.free += VECTOR * Math.ceil(bytes / VECTOR);
    if (this.free > 2 * MOST_BYTES) throw new TooLarge();
    const missing = this.free - memory.buffer.byteLength;
    try {
      if (missing > 0) memory.grow(Math.ceil((missing + this.free / 4) / 2 ** 16));
    } catch {
      throw new TooLarge();
    }
    return address;
  }

  private append(words: Int32Array | Uint32Array): number {
    const address = this.reserve(words.byteLength);
    this.words(address, words.length).set(words);
    return address;
  }

  /** Appends a list for each of some primes, all of one length, as a list of vectors for each group. */
  private appendGroups(lists: readonly (readonly number[])[]): number {
    const length = lists[0]?.length ?? 0;
    const address = this.reserve(4 * length * lists.length);
    const words = this.words(address, length * lists.length);
    for (const [index, list] of lists.entries()) {
      const start = (index - (index % LANES)) * length + (index % LANES);
      for (let i = 0; i < length; i++) words[start + LANES * i] = list[i];
    }
    return address;
  }

  private words(address: number, count: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, count);
  }
}
