// A monomial is the address of 32-bit words: a hash, the weighted degree, the exponents, and zeros up to a whole vector.
// Hash and degree are linear in the exponents, so that multiplication is one addition of vectors.
import { random } from '../arithmetic/random';
import { List } from '../storage';

/** Degrees stay below this, so that neither a product nor a least common multiple overflows. */
export const DEGREE_LIMIT: u32 = 1 << 30;

export let variableCount: u32 = 0;
export let monomialSize: usize = 0;

const degreeWeights = List.create();
const hashWeights = List.create();

export function resetVariables(): void {
  degreeWeights.clear();
  hashWeights.clear();
}

export function addVariable(weight: u32): void {
  degreeWeights.push(weight);
  hashWeights.push(<u32>random());
}

/** Sets this instance's variables for the ring in memory. */
export function adoptVariables(): void {
  variableCount = degreeWeights.length;
  monomialSize = <usize>(4 * variableCount + 8 + 15) & ~15;
}

/** Whether no exponent can exceed the degree. */
export function hasPositiveWeights(): bool {
  for (let variable: u32 = 0; variable < variableCount; variable++) if (degreeWeights.get(variable) === 0) return false;
  return true;
}

export function hashOf(monomial: usize): u32 {
  return load<u32>(monomial);
}

export function degreeOf(monomial: usize): u32 {
  return load<u32>(monomial, 4);
}

export function exponentsOf(monomial: usize): usize {
  return monomial + 8;
}

export function exponentOf(monomial: usize, variable: u32): u32 {
  return load<u32>(monomial + ((<usize>variable) << 2), 8);
}

export function setHashAndDegree(monomial: usize): void {
  let hash: u32 = 0;
  let degree: u32 = 0;
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    hash += exponentOf(monomial, variable) * hashWeights.get(variable);
    degree += exponentOf(monomial, variable) * degreeWeights.get(variable);
  }
  store<u32>(monomial, hash);
  store<u32>(monomial, degree, 4);
}

export function multiply(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    v128.store(result + at, i32x4.add(v128.load(a + at), v128.load(b + at)));
  }
}

export function divide(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    v128.store(result + at, i32x4.sub(v128.load(a + at), v128.load(b + at)));
  }
}

/** The least common multiple, without its hash and degree. */
export function lcm(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < monomialSize; at += 16) {
    v128.store(result + at, i32x4.max_s(v128.load(a + at), v128.load(b + at)));
  }
}

/** Clears hash and degree in a monomial's first vector. */
function exponentLanes(first: v128): v128 {
  return v128.and(first, i32x4(0, 0, -1, -1));
}

export function equal(a: usize, b: usize): bool {
  let difference = exponentLanes(v128.xor(v128.load(a), v128.load(b)));
  for (let at: usize = 16; at < monomialSize; at += 16) {
    difference = v128.or(difference, v128.xor(v128.load(a + at), v128.load(b + at)));
  }
  return !v128.any_true(difference);
}

export function divides(a: usize, b: usize): bool {
  let excess = exponentLanes(i32x4.gt_s(v128.load(a), v128.load(b)));
  for (let at: usize = 16; at < monomialSize; at += 16) {
    excess = v128.or(excess, i32x4.gt_s(v128.load(a + at), v128.load(b + at)));
  }
  return !v128.any_true(excess);
}

/** A bit for each variable in which a has the larger exponent. Past 62 variables, several share a bit. */
export function excessMask(a: usize, b: usize): u64 {
  let mask = <u64>(i32x4.bitmask(i32x4.gt_s(v128.load(a), v128.load(b))) & 12);
  for (let at: usize = 16; at < monomialSize; at += 16) {
    mask = rotl<u64>(mask, 4) | i32x4.bitmask(i32x4.gt_s(v128.load(a + at), v128.load(b + at)));
  }
  return mask;
}

export function coprime(a: usize, b: usize): bool {
  let common = exponentLanes(i32x4.min_s(v128.load(a), v128.load(b)));
  for (let at: usize = 16; at < monomialSize; at += 16) {
    common = v128.or(common, i32x4.min_s(v128.load(a + at), v128.load(b + at)));
  }
  return !v128.any_true(common);
}
