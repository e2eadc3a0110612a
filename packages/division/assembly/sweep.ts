// Solves a sparse triangular system for up to eight sources, modulo many primes at once. Only nonzero values cost much.
// Each source has its own solution. They are found side by side, so that a coefficient comes from memory once for all.
// src/triangular-system.ts describes the nodes and the edges, and src/sweeper.ts lays out the memory.
import { dotPairs, dotWords, lineSize, table, times } from './lanes';

/** The groups of primes in use, and zeroed room for 64 bits for each prime. */
let groupCount: u32 = 0;
let sums: usize = 0;

/** Four words for each node: its first edge, the line of its factor (0 for a sink), and the start and the end of its inbox. */
let nodes: usize = 0;
let nodeCount: u32 = 0;

/** Two words for each edge: the node that it leads to, and the line of its coefficient. */
let edges: usize = 0;

/** A byte for each node, with a bit for each source that has reached its inbox. An inbox lists pairs of a value and a coefficient. */
let waiting: usize = 0;

/** Lines with a vector for every group: the value of a source, and then `width` values for each node that has any. */
let values: usize = 0;
let valuesEnd: usize = 0;

/** The sources of this sweep. */
let width: u32 = 0;

/** The products of the last sweep, for one prime. */
export let products: u32 = 0;

export function useGroups(count: u32, room: usize): void {
  groupCount = count;
  sums = room;
}

export function setSystem(nodeStart: usize, count: u32, edgeStart: usize, bytes: usize, valueStart: usize): void {
  nodes = nodeStart;
  nodeCount = count;
  edges = edgeStart;
  waiting = bytes;
  values = valueStart;
}

export function valueCount(): u32 {
  return <u32>(valuesEnd - values) / (16 * groupCount);
}

/** Keeps the values that were written last as those of a node, and sends them along the node's edges. */
function send(node: usize, nonzero: u32): void {
  const value = valuesEnd;
  const first = nodes;
  const bytes = waiting;
  const lines = table;
  const size = lineSize;
  const end = edges + 8 * <usize>load<u32>(node, 16);
  for (let edge = edges + 8 * <usize>load<u32>(node); edge < end; edge += 8) {
    const index = <usize>load<u32>(edge);
    const receiver = first + 16 * index;
    const place = load<u32>(receiver, 12);
    store<u32>(receiver, place + 8, 12);
    store<u32>(place, value);
    store<u32>(place, lines + size * load<u32>(edge, 4), 4);
    store<u8>(bytes + index, load<u8>(bytes + index) | nonzero);
  }
  products += load<u32>(node, 16) - load<u32>(node);
  valuesEnd += 16 * <usize>(groupCount * width);
}

function clearLine(line: usize): void {
  for (let at: usize = 0; at < 16 * <usize>groupCount; at += 16) v128.store(line + at, i32x4.splat(0));
}

function isZeroLine(line: usize): bool {
  for (let at: usize = 0; at < 16 * <usize>groupCount; at += 16) if (v128.any_true(v128.load(line + at))) return false;
  return true;
}

/** Writes the values of a node and empties its inbox. Returns a bit for each value that is nonzero for some prime. */
function receive(node: usize, reached: u32): u32 {
  const start = load<u32>(node, 8);
  const end = load<u32>(node, 12);
  const size: usize = 16 * <usize>groupCount;
  // Any unit serves as the factor of a sink.
  const factor = table + lineSize * max<u32>(load<u32>(node, 4), 2);
  store<u32>(node, start, 12);
  let nonzero: u32 = 0;
  for (let place: u32 = 0, shift: usize = 0; place < width; place++, shift += size) {
    if (((reached >> place) & 1) === 0) inline.always(clearLine(valuesEnd + shift));
    else if (inline.always(dotPairs(valuesEnd + shift, start, end, shift, size, factor, sums))) nonzero |= 1 << place;
  }
  return nonzero;
}

/** Starts from the first value at each of the listed sources. Returns whether all sinks get zero. */
export function sweep(sources: usize, count: u32): bool {
  const size: usize = 16 * <usize>groupCount;
  let vanishes = true;
  let least = nodeCount;
  width = count;
  valuesEnd = values + size;
  products = 0;
  for (let place: u32 = 0; place < count; place++) {
    const source = load<u32>(sources + 4 * <usize>place);
    memory.fill(valuesEnd, 0, count * size);
    memory.copy(valuesEnd + place * size, values, size);
    send(nodes + 16 * <usize>source, 1 << place);
    least = min(least, source);
  }
  for (let first = <usize>(least & ~7); first < <usize>nodeCount; first += 8) {
    for (let bytes = load<u64>(waiting + first); bytes !== 0; bytes = load<u64>(waiting + first)) {
      const index = first + <usize>(ctz(bytes) >> 3);
      const node = nodes + 16 * index;
      const nonzero = inline.always(receive(node, load<u8>(waiting + index)));
      store<u8>(waiting + index, 0);
      if (nonzero === 0) continue;
      if (load<u32>(node, 4) === 0) vanishes = false;
      else inline.always(send(node, nonzero));
    }
  }
  return vanishes;
}

/** Multiplies the values by the line factors/R. */
export function scale(factors: usize): void {
  for (let value = values; value < valuesEnd; value += 16 * <usize>groupCount) {
    for (let at: usize = 0; at < 16 * <usize>groupCount; at += 16) {
      v128.store(value + at, inline.always(times(v128.load(value + at), v128.load(factors + at), table + at)));
    }
  }
}

/** Writes Σ y_p·M/p − M·round(Σ y_p/p) as its digits y_p and −round(…). `weights` has R·(M/p)⁻¹ modulo each p. */
function writeDigits(digits: usize, value: usize, baseGroups: u32, weights: usize, reciprocals: usize): void {
  let sums = f64x2.splat(0);
  let at: usize = 0;
  for (; at < 16 * <usize>baseGroups; at += 16) {
    const four = inline.always(times(v128.load(value + at), v128.load(weights + at), table + at));
    v128.store(digits + at, four);
    const low = f64x2.mul(f64x2.convert_low_i32x4_s(four), v128.load(reciprocals + 2 * at));
    const upper = v128.shuffle<i32>(four, four, 2, 3, 2, 3);
    const high = f64x2.mul(f64x2.convert_low_i32x4_s(upper), v128.load(reciprocals + 2 * at, 16));
    sums = f64x2.add(sums, f64x2.add(low, high));
  }
  store<i32>(digits + at, -(<i32>(f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + 0.5)));
}

/**
 * Whether each value is the image of an integer below M, the product of the primes in the first `baseGroups` groups.
 * This is the test of `findLargeNumber`. For each other group, `cofactors` has every M/p and then M.
 */
export function areSmall(baseGroups: u32, weights: usize, reciprocals: usize, cofactors: usize, digits: usize): bool {
  const depth = 4 * baseGroups + 1;
  for (let value = values; value < valuesEnd; value += 16 * <usize>groupCount) {
    if (inline.always(isZeroLine(value))) continue;
    inline.always(writeDigits(digits, value, baseGroups, weights, reciprocals));
    for (let index = baseGroups, column = cofactors; index < groupCount; index++, column += 16 * <usize>depth) {
      const extended = inline.always(dotWords(digits, depth, column, table + 16 * <usize>index));
      if (v128.any_true(v128.xor(extended, v128.load(value + 16 * <usize>index)))) return false;
    }
  }
  return true;
}

/** Writes, for each prime, the sum of the values with pseudo-random weights from 1 to 256. */
export function probe(result: usize, seed: u32): void {
  for (let lane: usize = 0; lane < 4 * <usize>groupCount; lane++) {
    let sum: u64 = 0;
    let state = seed;
    for (let value = values; value < valuesEnd; value += 16 * <usize>groupCount) {
      state = state * 0x9e3779b1 + 1;
      sum += <u64>load<u32>(value + 4 * lane) * (1 + (state >> 24));
    }
    store<u32>(result + 4 * lane, <u32>(sum % load<u32>(table + 4 * lane)));
  }
}
