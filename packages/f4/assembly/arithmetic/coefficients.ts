// The coefficients of every polynomial of a run, one slot a term, stored negated so that elimination only adds.
import { Bytes } from '../storage';
import { coefficientSize, isWide, residueSize } from './layout';
import { exportLanes } from './residues';
import { negateWide } from './wide-field';
import { convertElements } from './wide-sums';
import { loadCoefficient, storeCoefficient } from './word-field';

const slots = Bytes.create(true);

export function reserveSlots(count: u32, kept: u32): void {
  // A vector may be read from the last slot.
  slots.reserve(
    <u64>count * coefficientSize + 16,
    <usize>kept * coefficientSize,
    residueSize === 4 ? coefficientSize : 4,
  );
}

export function slotAddress(slot: u32): usize {
  return slots.start + <usize>slot * coefficientSize;
}

/** Converts elements of a wide field to slots or back. */
function convertWide(to: usize, from: usize, count: u32, isInward: bool): void {
  convertElements(to, from, count, isInward);
  for (let at: usize = 0; at < residueSize * count; at += residueSize) negateWide(to + at, to + at);
}

const LANES: usize = memory.data(16, 16);

/** Fills slots from the host's residues. Each word prime's start `count` words after the last one's. */
export function writeSlots(first: u32, count: u32, residues: usize): void {
  if (isWide) convertWide(slotAddress(first), residues, count, true);
  for (let term: u32 = 0; !isWide && term < count; term++) {
    for (let lane: usize = 0; lane < 16; lane += 4) {
      store<u32>(LANES + lane, load<u32>(residues + (lane % residueSize) * count + 4 * term));
    }
    storeCoefficient(slotAddress(first + term), i32x4.neg(v128.load(LANES)));
  }
}

/** Writes slots out as the host's residues. Each word prime's start `distance` words after the last one's. */
export function readSlots(first: u32, count: u32, residues: usize, distance: u32): void {
  if (isWide) convertWide(residues, slotAddress(first), count, false);
  for (let term: u32 = 0; !isWide && term < count; term++) {
    const value = i32x4.neg(loadCoefficient(slotAddress(first + term)));
    inline.always(exportLanes(residues + 4 * term, 4 * distance, value));
  }
}
