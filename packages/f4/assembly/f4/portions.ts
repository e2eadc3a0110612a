// A sketch costs the size of its matrix times the rank. The pairs with the least multiples have most of the rank and
// reach little of the matrix, so it can pay to take them first, though each further matrix must be built too.
import { graded } from '../monomials/ordering';
import { NONE } from '../storage';
import { PAIR_WORDS, waiting } from './pairs';
import { keepSimplest, selected } from './selection';

/** Portions begin after a sketch that cost many sweeps over its matrix, and end after some in a row that cost few. */
const MANY_SWEEPS: f64 = 6;
const FEW_SWEEPS: f64 = 2.5;
const CHEAP_STEPS: u32 = 3;

/** The first portion is this part of a degree's pairs, and each has so many times the pairs of the last. */
const FIRST_PART: u32 = 8;
const GROWTH: u32 = 3;
const FEWEST_PAIRS: u32 = 200;

/** Zero while degrees are taken whole. */
let cheapStepsLeft: u32 = 0;

/** The degree of the last portion, if that left pairs waiting, and its size. */
let openDegree = NONE;
let size: u32 = 0;

export function resetPortions(): void {
  cheapStepsLeft = 0;
  openDegree = NONE;
}

/** Takes note of what the sketch of the selected pairs has cost. */
export function noteSketch(sweeps: f64): void {
  if (!graded || selected.length < FEWEST_PAIRS * PAIR_WORDS) return;
  if (sweeps >= (cheapStepsLeft > 0 ? FEW_SWEEPS : MANY_SWEEPS)) cheapStepsLeft = CHEAP_STEPS;
  else if (cheapStepsLeft > 0) cheapStepsLeft--;
}

/** Puts back the selected pairs that are not in the next portion of their degree. */
export function keepPortion(degree: u32): void {
  const count = selected.length / PAIR_WORDS;
  size = degree === openDegree ? size * GROWTH : max(count / FIRST_PART, FEWEST_PAIRS);
  openDegree = cheapStepsLeft > 0 && count >= size + size / 2 ? degree : NONE;
  if (openDegree !== NONE) keepSimplest(size, waiting);
}
