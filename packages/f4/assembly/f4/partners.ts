// The members with which a new one forms pairs, thinned by the criteria of Gebauer and Möller (1988).
import { copyVectors } from '../arithmetic/layout';
import {
  coprime,
  divides,
  equal,
  excessMask,
  exponentOf,
  exponentsOf,
  lcm,
  monomialSize,
  variableCount,
} from '../monomials/monomial';
import { collectUnits } from '../outputs';
import { Bytes, inLines, NONE, staticObject } from '../storage';
import { seatsFor } from '../team';
import { contenders, leadOfContender, successors } from './arrivals';

/** The minimal common multiples with one new member so far. Each seat's room starts with such an object. */
@unmanaged
class Multiples {
  count: u32;
  monomials: usize;
  /** For each multiple, the variables in which it exceeds the new lead. A divisor has no others, which settles most tests. */
  masks: usize;
  /** For each multiple, its other member. NONE marks a coprime pair. */
  partners: usize;
  /** Where a multiple so far is the new lead times one variable: the lead's exponent. Elsewhere: no bound. */
  ceiling: usize;

  @inline
  at(index: u32): usize {
    return this.monomials + <usize>index * monomialSize;
  }

  @inline
  maskAt(index: u32): u64 {
    return load<u64>(this.masks + ((<usize>index) << 3));
  }

  @inline
  set(index: u32, mask: u64, partner: u32): void {
    store<u64>(this.masks + ((<usize>index) << 3), mask);
    store<u32>(this.partners + ((<usize>index) << 2), partner);
  }
}

@unmanaged
class Search {
  firstArrival: u32;
  roomSize: usize;
}

const search = staticObject<Search>();
const rooms = Bytes.create();
const HEADER: usize = 32;

function lowerCeiling(ceiling: usize, lead: usize, multiple: usize): void {
  let raised = NONE;
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    const excess = exponentOf(multiple, variable) - exponentOf(lead, variable);
    if (excess === 0) continue;
    if (excess > 1 || raised !== NONE) return;
    raised = variable;
  }
  if (raised !== NONE) store<u32>(exponentsOf(ceiling) + 4 * raised, exponentOf(lead, raised));
}

/** Drops the multiples that the last one divides. */
function dropMultiplesOfLast(multiples: Multiples): void {
  const last = multiples.count - 1;
  const mask = multiples.maskAt(last);
  let kept: u32 = 0;
  while (kept < last && (mask & ~multiples.maskAt(kept)) !== 0) kept++;
  for (let index = kept; index <= last; index++) {
    const other = multiples.maskAt(index);
    if (index < last && (mask & ~other) === 0 && divides(multiples.at(last), multiples.at(index))) continue;
    if (kept !== index) copyVectors(multiples.at(kept), multiples.at(index), monomialSize);
    multiples.set(kept++, other, load<u32>(multiples.partners + 4 * index));
  }
  multiples.count = kept;
}

function offerPair(multiples: Multiples, contender: u32, lead: usize): void {
  const count = multiples.count;
  const multiple = multiples.at(count);
  const other = leadOfContender(contender);
  const mask = inline.always(excessMask(other, lead));
  inline.always(lcm(multiple, lead, other));
  for (let index: u32 = 0, masks = multiples.masks; index < count; index++) {
    if ((load<u64>(masks + 8 * <usize>index) & ~mask) !== 0 || !divides(multiples.at(index), multiple)) continue;
    if (coprime(lead, other) && equal(multiples.at(index), multiple)) store<u32>(multiples.partners + 4 * index, NONE);
    return;
  }
  lowerCeiling(multiples.ceiling, lead, multiple);
  multiples.set(multiples.count++, mask, coprime(lead, other) ? NONE : contenders.get(contender));
  dropMultiplesOfLast(multiples);
}

function findPartners(unit: u32, seat: u32, partners: usize): usize {
  const arrival = search.firstArrival + unit;
  const multiples = changetype<Multiples>(rooms.start + seat * search.roomSize);
  const ceiling = changetype<usize>(multiples) + HEADER;
  multiples.count = 0;
  multiples.ceiling = ceiling;
  multiples.monomials = ceiling + monomialSize;
  multiples.masks = multiples.at(contenders.length);
  multiples.partners = partners;
  memory.fill(ceiling, 0x7f, monomialSize);
  const lead = leadOfContender(arrival);
  for (let contender: u32 = 0, other = leadOfContender(0); contender < arrival; contender++, other += monomialSize) {
    // Most members exceed the ceiling, so that a multiple so far divides theirs.
    if (!inline.always(divides(other, ceiling))) continue;
    if (successors.get(contender) >= arrival) offerPair(multiples, contender, lead);
  }
  return partners + 4 * multiples.count;
}

/** Leaves the partners of each of the last so many arrivals as the output of a unit, with NONE among them. */
export function collectPartners(arrivalCount: u32): void {
  const seats = seatsFor(<u64>contenders.length * arrivalCount * 2);
  const roomSize = inLines(HEADER + <u64>(contenders.length + 1) * (monomialSize + 8));
  rooms.reserve(seats * roomSize);
  search.roomSize = <usize>roomSize;
  search.firstArrival = contenders.length - arrivalCount;
  collectUnits(findPartners, arrivalCount, seats, contenders.length);
}
