// The critical pairs, thinned by the criteria of Gebauer and Möller (1988).
import { candidates, findCandidates } from '../monomials/divisors';
import { coprime, degreeOf, divides, equal, lcm, monomialSize, seal } from '../monomials/monomial';
import { greater, truncation } from '../monomials/ordering';
import { sort } from '../sort';
import { Bytes, List, NONE } from '../storage';
import { addMember, leadOf, leadOfMember, members, minimalMembers, monomials, totalDegreeOf } from './basis';

/**
 * Four words a pair: the older member, the newer member, their least common multiple, the degree.
 * A generator waits here too, as its polynomial followed by NONE.
 */
const waiting = new List();

/** The pairs of the current step, in the same form. */
export const selected = new List();

export const PAIR_WORDS: u32 = 4;

/** For each member, by how much its sugar (Giovini, Mora, Niesi, Robbiano, Traverso 1991) exceeds its lead's degree. */
const ecarts = new List();

function pushPair(first: u32, second: u32, multiple: u32, degree: u32): void {
  if (truncation > 0 && degree >= truncation) return;
  v128.store(waiting.extend(PAIR_WORDS), i32x4(first, second, multiple, degree));
}

export function queueGenerator(polynomial: u32): void {
  pushPair(polynomial, NONE, NONE, truncation > 0 ? degreeOf(leadOf(polynomial)) : totalDegreeOf(polynomial));
}

/** The minimal common multiples with the new member so far, and their other members. NONE marks a coprime pair. */
const multiples = new Bytes();
const partners = new List();

function multipleAt(index: u32): usize {
  return multiples.start + <usize>index * monomialSize;
}

function offerPair(member: u32, lead: usize): void {
  const count = partners.length;
  multiples.reserve(<u64>(count + 1) * monomialSize, <usize>count * monomialSize);
  const multiple = multipleAt(count);
  const other = leadOfMember(member);
  lcm(multiple, lead, other);
  for (let index: u32 = 0; index < count; index++) {
    if (!divides(multipleAt(index), multiple)) continue;
    if (equal(multipleAt(index), multiple) && coprime(lead, other)) partners.set(index, NONE);
    return;
  }
  partners.push(coprime(lead, other) ? NONE : member);
  let kept: u32 = 0;
  for (let index: u32 = 0; index <= count; index++) {
    if (index < count && divides(multiple, multipleAt(index))) continue;
    if (kept !== index) memory.copy(multipleAt(kept), multipleAt(index), monomialSize);
    partners.set(kept++, partners.get(index));
  }
  partners.length = kept;
}

/** Adds a monic polynomial to the basis, with its pairs. No minimal member's leading monomial may divide its own. */
export function update(polynomial: u32, ecart: u32): void {
  partners.clear();
  for (let index: u32 = 0; index < minimalMembers.length; index++) {
    offerPair(minimalMembers.get(index), leadOf(polynomial));
  }
  for (let index: u32 = 0; index < partners.length; index++) {
    const partner = partners.get(index);
    if (partner === NONE) continue;
    const multiple = multipleAt(index);
    seal(multiple);
    pushPair(partner, members.length, monomials.add(multiple), degreeOf(multiple) + max(ecart, ecarts.get(partner)));
  }
  ecarts.push(ecart);
  addMember(polynomial);
}

function spans(multiple: usize, a: usize, b: usize): bool {
  lcm(monomials.candidate(), a, b);
  return equal(monomials.candidate(), multiple);
}

/** The chain criterion, by the members that arrived after the pair. Asking only now costs one search a pair. */
function isChained(pair: usize): bool {
  const newer = load<u32>(pair, 4);
  if (newer === NONE) return false;
  const multiple = monomials.at(load<u32>(pair, 8));
  findCandidates(multiple, true);
  for (let index = candidates.length; index > 0 && candidates.get(index - 1) > newer; index--) {
    const link = leadOfMember(candidates.get(index - 1));
    if (!divides(link, multiple) || spans(multiple, link, leadOfMember(newer))) continue;
    if (!spans(multiple, link, leadOfMember(load<u32>(pair)))) return true;
  }
  return false;
}

/** Selects the pairs of least degree and returns that degree, or NONE if no pair is left. */
export function selectPairs(): u32 {
  selected.clear();
  let degree = NONE;
  while (selected.length === 0) {
    if (waiting.length === 0) return NONE;
    degree = NONE;
    for (let at: u32 = 0; at < waiting.length; at += PAIR_WORDS) degree = min(degree, waiting.get(at + 3));
    let kept: u32 = 0;
    for (let at: u32 = 0; at < waiting.length; at += PAIR_WORDS) {
      const pair = waiting.address(at);
      if (waiting.get(at + 3) !== degree) {
        v128.store(waiting.address(kept), v128.load(pair));
        kept += PAIR_WORDS;
      } else if (!isChained(pair)) v128.store(selected.extend(PAIR_WORDS), v128.load(pair));
    }
    waiting.length = kept;
  }
  return degree;
}

/** Puts the selected pairs back, when a step could not finish them all. */
export function requeueSelected(): void {
  memory.copy(waiting.extend(selected.length), selected.start, (<usize>selected.length) << 2);
}

/** The pairs that `narrowPairs` has put aside, and its positions in `selected`. */
const postponed = new List();
const ranking = new List();

/** Generators first, then small multiples. */
function isSimpler(a: u32, b: u32): bool {
  const first = selected.get(a + 2);
  const second = selected.get(b + 2);
  return second !== NONE && (first === NONE || greater(monomials.at(second), monomials.at(first)));
}

/** Drops the pairs below a degree, and lets the next step take at most `limit`. The rest wait for the next call. */
export function narrowPairs(degree: u32, limit: u32): void {
  memory.copy(waiting.extend(postponed.length), postponed.start, (<usize>postponed.length) << 2);
  postponed.clear();
  while (selectPairs() < degree) {}
  ranking.clear();
  for (let at: u32 = 0; at < selected.length; at += PAIR_WORDS) ranking.push(at);
  sort(ranking, isSimpler);
  for (let rank: u32 = 0; rank < ranking.length; rank++) {
    const pair = v128.load(selected.address(ranking.get(rank)));
    v128.store((rank < limit ? waiting : postponed).extend(PAIR_WORDS), pair);
  }
}

export function dropPairs(): void {
  postponed.clear();
  waiting.clear();
}

export function resetPairs(): void {
  dropPairs();
  ecarts.clear();
}
