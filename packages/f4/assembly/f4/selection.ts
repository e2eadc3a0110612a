// Which of the waiting pairs a step takes.
import { candidatesOf, findCandidates } from '../monomials/divisors';
import { divides, equal, lcm } from '../monomials/monomial';
import { greater } from '../monomials/ordering';
import { sort } from '../sort';
import { List, NONE } from '../storage';
import { leadOfMember, monomials } from './basis';
import { PAIR_WORDS, waiting } from './pairs';

/** The pairs of the current step, in the form that they waited in. */
export const selected = List.create();

function spans(multiple: usize, a: usize, b: usize): bool {
  lcm(monomials.candidate(), a, b);
  return equal(monomials.candidate(), multiple);
}

/** The chain criterion, by the members that arrived after the pair. Asking only now costs one search a pair. */
function isChained(pair: usize): bool {
  const newer = load<u32>(pair, 4);
  if (newer === NONE) return false;
  const multiple = monomials.at(load<u32>(pair, 8));
  for (let end = findCandidates(multiple, true, 0); end > candidatesOf(0) && load<u32>(end - 4) > newer; end -= 4) {
    const link = leadOfMember(load<u32>(end - 4));
    if (!divides(link, multiple) || spans(multiple, link, leadOfMember(newer))) continue;
    if (!spans(multiple, link, leadOfMember(load<u32>(pair)))) return true;
  }
  return false;
}

/** The least degree of a waiting pair, or NONE. */
export function nextDegree(): u32 {
  let degree = NONE;
  for (let at: u32 = 0; at < waiting.length; at += PAIR_WORDS) degree = min(degree, waiting.get(at + 3));
  return degree;
}

/** Selects the pairs of least degree and returns that degree, or NONE if no pair is left. */
export function selectPairs(): u32 {
  selected.clear();
  let degree = NONE;
  while (selected.length === 0) {
    if (waiting.length === 0) return NONE;
    degree = nextDegree();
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
  waiting.append(selected);
}

/** Positions in `selected`, and the pairs that stay in it. */
const ranking = List.create();
const simplest = List.create();

/** Generators first, then small multiples. */
function isSimpler(a: u32, b: u32): bool {
  const first = selected.get(a + 2);
  const second = selected.get(b + 2);
  return second !== NONE && (first === NONE || greater(monomials.at(second), monomials.at(first)));
}

/** Keeps at most `limit` of the selected pairs, and moves the others to `rest`. */
export function keepSimplest(limit: u32, rest: List): void {
  ranking.clear();
  for (let at: u32 = 0; at < selected.length; at += PAIR_WORDS) ranking.push(at);
  sort(ranking, isSimpler);
  simplest.clear();
  for (let rank: u32 = 0; rank < ranking.length; rank++) {
    const pair = v128.load(selected.address(ranking.get(rank)));
    v128.store((rank < limit ? simplest : rest).extend(PAIR_WORDS), pair);
  }
  selected.clear();
  selected.append(simplest);
}

/** The pairs that `narrowPairs` has put aside. */
const postponed = List.create();

/** Drops the pairs below a degree, and lets the next step take at most `limit`. The rest wait for the next call. */
export function narrowPairs(degree: u32, limit: u32): void {
  waiting.append(postponed);
  postponed.clear();
  while (selectPairs() < degree) {}
  keepSimplest(limit, postponed);
  requeueSelected();
}

/** The pairs of the current step, and all that wait. */
export function pairCount(): u32 {
  return (selected.length + waiting.length + postponed.length) / PAIR_WORDS;
}

export function dropPairs(): void {
  postponed.clear();
  waiting.clear();
}
