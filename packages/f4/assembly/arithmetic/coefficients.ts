// The coefficients of every polynomial of a run, one slot a term, stored negated so that elimination only adds.
import { Bytes } from '../storage';
import { loadCoefficient, nonNegative, residueSize, storeCoefficient } from './field';

const slots = Bytes.create(true);

export function reserveSlots(count: u32, kept: u32): void {
  slots.reserve(<u64>count * 2 * residueSize, <usize>kept * 2 * residueSize);
}

export function slotAddress(slot: u32): usize {
  return slots.start + <usize>slot * 2 * residueSize;
}

export function setSlot(slot: u32, value: v128): void {
  storeCoefficient(slotAddress(slot), i32x4.neg(value));
}

/** The value in a slot, balanced. */
export function getSlot(slot: u32): v128 {
  return i32x4.neg(loadCoefficient(slotAddress(slot)));
}

const LANES: usize = memory.data(16, 16);

/** Fills slots from residues in 0..p−1. Each prime's residues start `count` words after the last prime's. */
export function writeSlots(first: u32, count: u32, residues: usize): void {
  for (let term: u32 = 0; term < count; term++) {
    for (let lane: usize = 0; lane < 16; lane += 4) {
      store<u32>(LANES + lane, load<u32>(residues + (lane % residueSize) * count + 4 * term));
    }
    setSlot(first + term, v128.load(LANES));
  }
}

/** Writes slots out as residues in 0..p−1. Each prime's residues start `distance` words after the last prime's. */
export function readSlots(first: u32, count: u32, residues: usize, distance: u32): void {
  for (let term: u32 = 0; term < count; term++) {
    const lanes = nonNegative(inline.always(getSlot(first + term)));
    const place = residues + 4 * term;
    v128.store32_lane(place, lanes, 0);
    if (residueSize === 4) continue;
    v128.store32_lane(place + 4 * distance, lanes, 1);
    v128.store32_lane(place + 8 * distance, lanes, 2);
    v128.store32_lane(place + 12 * distance, lanes, 3);
  }
}
