import { residueSize } from '../arithmetic/layout';
import { coprime, degreeOf } from '../monomials/monomial';
import { graded, multiplesFirst } from '../monomials/ordering';
import { sort } from '../sort';
import { List, NONE } from '../storage';
import { leadOf, totalDegreeOf } from './basis';
import { noteYield, tryRows } from './by-rows';
import { program } from './compile';
import { reducers, resetMatrix, targets } from './matrix';
import { addPairRows } from './pair-rows';
import { update } from './pairs';
import { keepPortion, noteSketch } from './portions';
import { preprocess } from './preprocessing';
import { reduceTargets, results } from './reduction';
import { extractRemainders } from './row-elimination';
import { dropPairs, requeueSelected, selectPairs } from './selection';
import { keepIndependentTargets, sketchCost } from './sketch';

/** Whether some polynomial came out with a lower degree than its pair had. */
export let degreeFell = false;

/** The degree of the pairs that the latest step took. */
export let stepDegree: u32 = 0;

export function resetDegreeFall(): void {
  degreeFell = false;
}

function countFreeColumns(): u32 {
  let free: u32 = 0;
  for (let column: u32 = 0; column < reducers.length; column++) free += <u32>(reducers.get(column) === NONE);
  return free;
}

const ecarts = List.create();

function addResults(degree: u32): void {
  sort(results, (a: u32, b: u32): bool => multiplesFirst(leadOf(a), leadOf(b)));
  ecarts.clear();
  let hasUnit = false;
  for (let index: u32 = 0; index < results.length; index++) {
    const polynomial = results.get(index);
    const leadDegree = degreeOf(leadOf(polynomial));
    if (leadDegree < degree) degreeFell = true;
    ecarts.push(graded ? 0 : max(degree, totalDegreeOf(polynomial)) - leadDegree);
    // Only 1 is coprime to itself. The degree does not tell, since a variable may have weight 0.
    if (coprime(leadOf(polynomial), leadOf(polynomial))) hasUnit = true;
  }
  update(results, ecarts);
  if (hasUnit) dropPairs();
}

/** Leaves the matrix's new polynomials in `results`. Returns false if there may be more. */
function eliminate(exact: bool, records: bool): bool {
  const free = countFreeColumns();
  // So that the dense rows take about 2^26 bytes at most.
  const rankLimit = max<u32>(<u32>((1 << 26) / residueSize) / max(max(free, targets.length), 1), 256);
  const hasRows = tryRows(exact, free, records ? rankLimit : NONE);
  let complete = true;
  if (hasRows) {
    complete = !records || targets.length < rankLimit;
    noteSketch(complete ? 0 : Infinity);
  } else if (!exact) {
    complete = keepIndependentTargets(free, rankLimit);
    noteSketch(sketchCost());
  }
  results.clear();
  if (hasRows && !records) extractRemainders(results);
  else if (targets.length > 0 && !reduceTargets(exact ? rankLimit : NONE, records)) complete = false;
  return complete;
}

/**
 * One step of F4 (Faugère 1999); false if the basis is complete. Graded orderings take pairs by degree, others by sugar.
 * Unless `exact`, a random sketch may pick the rows to reduce. If it `records`, `program` is a step of a trace, or empty.
 */
export function step(exact: bool, records: bool): bool {
  const degree = selectPairs();
  if (degree === NONE) return false;
  stepDegree = degree;
  keepPortion(degree);
  resetMatrix();
  addPairRows();
  preprocess();
  program.clear();
  const targetCount = targets.length;
  if (!eliminate(exact, records)) requeueSelected();
  noteYield(results.length, targetCount);
  addResults(degree);
  return true;
}
