// The terms that are left of the polynomial under reduction. A hash table finds a term, and quickselect the largest.
// Most terms cancel long before they are the largest, so they are sorted no further than is needed, and dropped when seen.
// Each is a node: the term, then the next node of its chain, then its slot in the program.
import { List } from './list';
import { equal, greater, multiply, size } from './monomials';
import { residueOf } from './polynomials';

/** The nodes in unsorted levels. Each level but the top begins with its largest node, which all higher ones exceed. */
const levels: List[] = [new List()];
let top = 0;
let nodeCount: u32 = 0;
let pivotState: u32 = 1;

const chains = new List();
let shift: u32 = 32;

/** The chain of unused nodes. */
let spare: usize = 0;

export let slotCount: u32 = 0;

let earlierSlots: f64 = 0;

/** The nodes of all reductions so far. */
export function termsMet(): f64 {
  return earlierSlots + slotCount;
}

export function resetSlots(): void {
  earlierSlots += slotCount;
  slotCount = 0;
}

export function hasTerms(): bool {
  return nodeCount > 0;
}

export function slotOf(node: usize): u32 {
  return load<u32>(node + size, 12);
}

function linkOf(node: usize): usize {
  return node + size + 8;
}

function chainOf(node: usize): usize {
  return chains.start + 4 * ((load<u32>(node + size) * 0x85ebca6b) >> shift);
}

function link(node: usize, chain: usize): void {
  store<usize>(linkOf(node), load<usize>(chain));
  store<usize>(chain, node);
}

function release(node: usize): void {
  let chain = chainOf(node);
  while (load<usize>(chain) !== node) chain = linkOf(load<usize>(chain));
  store<usize>(chain, load<usize>(linkOf(node)));
  store<usize>(linkOf(node), spare);
  spare = node;
  nodeCount--;
}

/** Nodes lie side by side from the start of a cache line. */
function allocateNodes(): void {
  const first = (heap.alloc(256 * (size + 16) + 64) + 63) & ~63;
  for (let index: usize = 256; index > 0; index--) {
    const node = first + (index - 1) * (size + 16);
    store<usize>(linkOf(node), spare);
    spare = node;
  }
}

/** Makes room in the table for so many further terms. */
export function reserveTerms(count: u32): void {
  const wanted: u32 = 4 * (nodeCount + count);
  if (wanted <= chains.length) return;
  shift = clz(wanted);
  chains.extend((1 << (32 - shift)) - chains.length);
  memory.fill(chains.start, 0, 4 * chains.length);
  for (let height = 0; height <= top; height++) {
    const level = unchecked(levels[height]);
    for (let index: u32 = 0; index < level.length; index++) link(level.get(index), chainOf(level.get(index)));
  }
}

/** A level that the terms of the current row do not exceed. */
let ceiling = 0;

/** The next terms come in decreasing order, unless they are the first of a reduction, which all go to one level. */
export function openRow(): void {
  ceiling = top;
}

/** The node of a product of two monomials. A new one has the residue zero. */
export function nodeOf(a: usize, b: usize): usize {
  if (spare === 0) allocateNodes();
  const fresh = spare;
  inline.always(multiply(fresh, a, b));
  const chain = chainOf(fresh);
  for (let node = load<usize>(chain); node !== 0; node = load<usize>(linkOf(node))) {
    if (load<u32>(node + size) === load<u32>(fresh + size) && inline.always(equal(node, fresh))) return node;
  }
  spare = load<usize>(linkOf(fresh));
  link(fresh, chain);
  store<u32>(fresh + size, 0, 4);
  store<u32>(fresh + size, slotCount++, 12);
  nodeCount++;
  while (ceiling > 0 && !inline.always(greater(fresh, unchecked(levels[ceiling - 1]).get(0)))) ceiling--;
  unchecked(levels[ceiling]).push(<u32>fresh);
  return fresh;
}

/** Moves the nodes of the top level that exceed a random one to a new level, and drops those that have cancelled. */
function split(): void {
  const lower = unchecked(levels[top++]);
  if (top === levels.length) levels.push(new List());
  const upper = unchecked(levels[top]);
  pivotState = pivotState * 0x9e3779b1 + 1;
  const place = <u32>((<u64>pivotState * lower.length) >> 32);
  const pivot = lower.get(place);
  lower.set(place, lower.get(0));
  lower.set(0, pivot);
  upper.extend(lower.length);
  let kept: u32 = 1;
  let moved: u32 = 0;
  for (let index: u32 = 1; index < lower.length; index++) {
    const node = lower.get(index);
    if (residueOf(node) === 0) {
      inline.always(release(node));
      continue;
    }
    const isGreater = <u32>inline.always(greater(node, pivot));
    upper.set(moved, node);
    lower.set(kept, node);
    moved += isGreater;
    kept += 1 - isGreater;
  }
  lower.length = kept;
  upper.length = moved;
}

/** Removes the largest term, which may have cancelled. Its node is valid until the next call of `nodeOf`. */
export function takeLargest(): usize {
  while (unchecked(levels[top]).length > 0) split();
  const level = unchecked(levels[--top]);
  const largest = level.get(0);
  level.remove(0);
  release(largest);
  return largest;
}
