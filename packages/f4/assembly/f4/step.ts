import { residueSize } from '../arithmetic/layout';
import { coprime, degreeOf } from '../monomials/monomial';
import { graded, multiplesFirst } from '../monomials/ordering';
import { sort } from '../sort';
import { NONE } from '../storage';
import { leadOf, totalDegreeOf } from './basis';
import { program } from './compile';
import { reducers, resetMatrix, targets } from './matrix';
import { addPairRows } from './pair-rows';
import { update } from './pairs';
import { keepPortion, noteSketch } from './portions';
import { preprocess } from './preprocessing';
import { reduceTargets, results } from './reduction';
import { dropPairs, requeueSelected, selectPairs } from './selection';
import { keepIndependentTargets, sketchCost } from './sketch';

/** Whether some polynomial came out with a lower degree than its pair had. */
export let degreeFell = false;

export function resetDegreeFall(): void {
  degreeFell = false;
}

function countFreeColumns(): u32 {
  let free: u32 = 0;
  for (let column: u32 = 0; column < reducers.length; column++) free += <u32>(reducers.get(column) === NONE);
  return free;
}

function addResults(degree: u32): void {
  sort(results, (a: u32, b: u32): bool => multiplesFirst(leadOf(a), leadOf(b)));
  for (let index: u32 = 0; index < results.length; index++) {
    const polynomial = results.get(index);
    const leadDegree = degreeOf(leadOf(polynomial));
    if (leadDegree < degree) degreeFell = true;
    update(polynomial, graded ? 0 : max(degree, totalDegreeOf(polynomial)) - leadDegree);
    // Only 1 is coprime to itself. The degree does not tell, since a variable may have weight 0.
    if (coprime(leadOf(polynomial), leadOf(polynomial))) dropPairs();
  }
}

/**
 * One step of F4 (Faugère 1999); false if the basis is complete. Graded orderings take pairs by degree, others by sugar.
 * Unless `exact`, a random sketch picks the rows to reduce, and `program` is then a step of a trace, or empty.
 */
export function step(exact: bool): bool {
  const degree = selectPairs();
  if (degree === NONE) return false;
  keepPortion(degree);
  resetMatrix();
  addPairRows();
  preprocess();
  program.clear();
  const free = countFreeColumns();
  // So that the dense rows take about 2^26 bytes at most.
  const rankLimit = max<u32>(<u32>((1 << 26) / residueSize) / max(max(free, targets.length), 1), 256);
  let complete = exact || keepIndependentTargets(free, rankLimit);
  if (!exact) noteSketch(sketchCost());
  if (targets.length === 0) return true;
  if (!reduceTargets(exact ? rankLimit : NONE)) complete = false;
  if (!complete) requeueSelected();
  addResults(degree);
  return true;
}
