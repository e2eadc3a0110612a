// Buchberger's algorithm (1965). As in F4, a degree ordering takes generators and pairs by degree, and others by sugar.
import { List } from './list';
import { complete, degreeOf, greater } from './monomials';
import { basis, firstOf, secondOf, sugarOf, takePair, update } from './pairs';
import { lengthOf, newPolynomial, setEcart, termOf, totalDegreeOf } from './polynomials';
import { beginTrial, endTrial } from './reducers';
import { admits, begin, cancel, end, hasOverflowed, keep, openReduction, operations, reduce } from './reduction';
import { hasTerms, takeLargest } from './terms';

/** What `advance` returns. */
const PAUSED = 0;
const REDUCED = 1;
const FINISHED = 2;
const OVERFLOW = 3;

/** The generators that are left. */
const generators = new List();

let isGraded = false;

/** The degree of the last generator or pair, and whether some remainder has had a lower one. */
export let degree: u32 = 0;
export let degreeFell = false;

/** How many elements have had their tails reduced, or −1 while pairs are left. */
let reducedCount: i32 = -1;

/** The pair under reduction, or 0, and the operations before it. In a trial, `usualCost` is what it took the first time. */
let pair: usize = 0;
let operationsBefore: f64 = 0;
let usualCost: f64 = 0;

export function openRun(prime: u32, degreeLimit: u32, comparesDegrees: bool): void {
  openReduction(prime, degreeLimit);
  isGraded = comparesDegrees;
}

/** Returns where the host is to write the terms, with bare monomials and in any order. */
export function addGenerator(length: u32, totalDegree: u32): usize {
  const f = newPolynomial(length, totalDegree);
  if (length > 0) generators.push(<u32>f);
  return termOf(f, 0);
}

function beginPair(): void {
  if (!admits(sugarOf(pair))) return;
  operationsBefore = operations;
  complete(pair);
  begin(firstOf(pair), pair);
  cancel(takeLargest(), secondOf(pair));
}

/** Takes the generator or pair of least degree, and begins its reduction. False if none is left. */
function beginNext(): bool {
  let least: u32 = 0;
  for (let index: u32 = 1; index < generators.length; index++) {
    if (totalDegreeOf(generators.get(index)) < totalDegreeOf(generators.get(least))) least = index;
  }
  pair = takePair(generators.length > 0 ? totalDegreeOf(generators.get(least)) : u32.MAX_VALUE);
  if (pair !== 0) {
    degree = sugarOf(pair);
    beginPair();
    return true;
  }
  if (generators.length === 0) return false;
  const f = generators.get(least);
  degree = totalDegreeOf(f);
  generators.remove(least);
  for (let index: u32 = 0; index < lengthOf(f); index++) complete(termOf(f, index));
  begin(f, termOf(f, 0));
  return true;
}

/** Begins to reduce the tail of the least element that is left, and puts that element in its place. */
function beginTail(): void {
  let least = <u32>reducedCount;
  for (let index = least + 1; index < basis.length; index++) {
    if (greater(termOf(basis.get(least), 0), termOf(basis.get(index), 0))) least = index;
  }
  const g = basis.get(least);
  basis.set(least, basis.get(reducedCount));
  basis.set(reducedCount, g);
  begin(g, termOf(g, 0));
  keep(takeLargest());
}

/** Works until a reduction is complete, or for about so many operations. In the end the basis is reduced and sorted. */
export function advance(slice: f64): i32 {
  if (!hasTerms()) {
    if (usualCost > 0) beginPair();
    else if (reducedCount < 0 && !beginNext()) reducedCount = 0;
    if (reducedCount === <i32>basis.length) return FINISHED;
    if (reducedCount >= 0) beginTail();
  }
  if (!reduce(operations + slice)) return hasOverflowed ? OVERFLOW : PAUSED;
  const h = end();
  if (usualCost > 0) {
    endTrial(usualCost, operations - operationsBefore);
    usualCost = 0;
  } else if (h === 0 && pair !== 0 && beginTrial(operations)) usualCost = operations - operationsBefore;
  if (reducedCount >= 0) basis.set(reducedCount++, <u32>h);
  else if (h !== 0) {
    const leadDegree = degreeOf(termOf(h, 0));
    setEcart(h, isGraded ? 0 : max(degree, totalDegreeOf(h)) - leadDegree);
    if (leadDegree < degree) degreeFell = true;
    update(h);
    // The ideal has 1, and no pair can add to that.
    if (leadDegree === 0) reducedCount = 0;
  }
  return REDUCED;
}
