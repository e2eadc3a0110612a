// The critical pairs, thinned by the criteria of Gebauer and Möller (1988).
import {
  coprime,
  degreeOf,
  divides,
  equal,
  excessMask,
  exponentOf,
  exponentsOf,
  lcm,
  monomialSize,
  setHashAndDegree,
  variableCount,
} from '../monomials/monomial';
import { truncation } from '../monomials/ordering';
import { Bytes, List, NONE } from '../storage';
import { addMember, leadOf, leadOfMember, members, minimalMembers, monomials, totalDegreeOf } from './basis';

/**
 * Four words a pair: the older member, the newer member, their least common multiple, the degree.
 * A generator waits here too, as its polynomial followed by NONE.
 */
export const waiting = List.create();

export const PAIR_WORDS: u32 = 4;

/** For each member, by how much its sugar (Giovini, Mora, Niesi, Robbiano, Traverso 1991) exceeds its lead's degree. */
const ecarts = List.create();

function pushPair(first: u32, second: u32, multiple: u32, degree: u32): void {
  if (truncation > 0 && degree >= truncation) return;
  v128.store(waiting.extend(PAIR_WORDS), i32x4(first, second, multiple, degree));
}

export function queueGenerator(polynomial: u32): void {
  pushPair(polynomial, NONE, NONE, truncation > 0 ? degreeOf(leadOf(polynomial)) : totalDegreeOf(polynomial));
}

/** The minimal common multiples with the new member so far, and their other members. NONE marks a coprime pair. */
const multiples = Bytes.create();
const partners = List.create();

function multipleAt(index: u32): usize {
  return multiples.start + <usize>index * monomialSize;
}

/** Where a multiple so far is the new lead times one variable: the lead's exponent. Elsewhere: no bound. */
const ceiling = Bytes.create();

function lowerCeiling(lead: usize, multiple: usize): void {
  let raised = NONE;
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    const excess = exponentOf(multiple, variable) - exponentOf(lead, variable);
    if (excess === 0) continue;
    if (excess > 1 || raised !== NONE) return;
    raised = variable;
  }
  if (raised !== NONE) store<u32>(exponentsOf(ceiling.start) + 4 * raised, exponentOf(lead, raised));
}

/** For each multiple, the variables in which it exceeds the new lead. A divisor has no others, which settles most tests. */
const masks = Bytes.create();

function maskAt(index: u32): u64 {
  return load<u64>(masks.start + 8 * <usize>index);
}

/** Drops the multiples that the last one divides. */
function dropMultiplesOfLast(): void {
  const last = partners.length - 1;
  const mask = maskAt(last);
  let kept: u32 = 0;
  while (kept < last && (mask & ~maskAt(kept)) !== 0) kept++;
  for (let index = kept; index <= last; index++) {
    if (index < last && (mask & ~maskAt(index)) === 0 && divides(multipleAt(last), multipleAt(index))) continue;
    if (kept !== index) memory.copy(multipleAt(kept), multipleAt(index), monomialSize);
    store<u64>(masks.start + 8 * <usize>kept, maskAt(index));
    partners.set(kept++, partners.get(index));
  }
  partners.length = kept;
}

function offerPair(member: u32, lead: usize): void {
  const count = partners.length;
  const multiple = multipleAt(count);
  const other = leadOfMember(member);
  const mask = inline.always(excessMask(other, lead));
  inline.always(lcm(multiple, lead, other));
  for (let index: u32 = 0, start = masks.start; index < count; index++) {
    if ((load<u64>(start + 8 * <usize>index) & ~mask) !== 0 || !divides(multipleAt(index), multiple)) continue;
    if (coprime(lead, other) && equal(multipleAt(index), multiple)) partners.set(index, NONE);
    return;
  }
  lowerCeiling(lead, multiple);
  partners.push(coprime(lead, other) ? NONE : member);
  store<u64>(masks.start + 8 * <usize>count, mask);
  dropMultiplesOfLast();
}

/** Adds a monic polynomial to the basis, with its pairs. No minimal member's leading monomial may divide its own. */
export function update(polynomial: u32, ecart: u32): void {
  partners.clear();
  multiples.reserve(<u64>minimalMembers.length * monomialSize);
  masks.reserve(8 * <u64>minimalMembers.length);
  const bounds = ceiling.reserve(monomialSize);
  memory.fill(bounds, 0x7f, monomialSize);
  const lead = leadOf(polynomial);
  for (let index: u32 = 0; index < minimalMembers.length; index++) {
    const other = leadOfMember(minimalMembers.get(index));
    // Most members exceed the ceiling, so that a multiple so far divides theirs.
    if (inline.always(divides(other, bounds))) offerPair(minimalMembers.get(index), lead);
  }
  for (let index: u32 = 0; index < partners.length; index++) {
    const partner = partners.get(index);
    if (partner === NONE) continue;
    const multiple = multipleAt(index);
    setHashAndDegree(multiple);
    pushPair(partner, members.length, monomials.add(multiple), degreeOf(multiple) + max(ecart, ecarts.get(partner)));
  }
  ecarts.push(ecart);
  addMember(polynomial);
}

export function resetEcarts(): void {
  ecarts.clear();
}
