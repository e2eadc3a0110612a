// Shared work whose units each write a number of words that is not known beforehand. A helper cannot allocate, so each seat
// has a room, and takes a unit only while the longest output would fit. Units that are left get another round.
import { Arena, LINE_WORDS, List, staticObject } from './storage';
import { forEachUnit } from './team';

/** Does one unit, writes its output from `start` on, and returns the end. */
export type Writer = (unit: u32, seat: u32, start: usize) => usize;

@unmanaged
class Collection {
  writer: usize;
  mostBytes: usize;
}

const collection = staticObject<Collection>();
const arena = Arena.create();

/** For each unit, the start and the end of its output. The start is 0 until it is done. */
const ranges = List.create();

/** For each seat, a cache line that begins with the start and the end of what is left of its room. */
const rooms = List.create();

/** The words that a room has beside those of the longest output: at first, and at most. */
const FIRST_ROOM: u32 = 1 << 14;
const LARGEST_ROOM: u32 = 1 << 22;

export function outputOf(unit: u32): usize {
  return ranges.get(2 * unit);
}

export function outputEndOf(unit: u32): usize {
  return ranges.get(2 * unit + 1);
}

function writeUnit(unit: u32, seat: u32): void {
  const start: usize = rooms.get(LINE_WORDS * seat);
  if (outputOf(unit) !== 0 || rooms.get(LINE_WORDS * seat + 1) - start < collection.mostBytes) return;
  const end = changetype<Writer>(collection.writer)(unit, seat, start);
  rooms.set(LINE_WORDS * seat, <u32>end);
  ranges.set(2 * unit, <u32>start);
  ranges.set(2 * unit + 1, <u32>end);
}

/** Does all units, of which none writes more than `mostWords`. Their outputs last until the next call. */
export function collectUnits(writer: Writer, units: u32, seats: u32, mostWords: u32): void {
  collection.writer = changetype<usize>(writer);
  collection.mostBytes = 4 * <usize>mostWords;
  arena.clear();
  ranges.clear();
  ranges.pad(2 * units, 0);
  for (let done: u32 = 0, room = FIRST_ROOM; done < units; room = min(8 * room, LARGEST_ROOM)) {
    rooms.clear();
    for (let seat: u32 = 0; seat < min(seats, units); seat++) {
      const start = arena.take(mostWords + room);
      v128.store(rooms.extend(LINE_WORDS), i32x4(<u32>start, <u32>start + 4 * (mostWords + room), 0, 0));
    }
    forEachUnit(writeUnit, units, seats);
    while (done < units && outputOf(done) !== 0) done++;
  }
}
