// How the threads of a team take turns on the units of some work: the host's side of assembly/team.ts.

/** Words of the control block. Those that are written often have a cache line each. */
const FREE_SEATS = 0;
const NEXT_UNIT = 16;
const RETURNED_SEATS = 32;
const HELPERS = 48;
const WORK = 49;
const UNITS = 50;
const PAGES = 51;
const IS_BROKEN = 52;

/** The next work usually comes sooner than a sleeping thread wakes, so a thread looks this often before it sleeps. */
const SPINS = 30_000;

/** A sleeping thread asks this often whether it is still wanted. */
const SLEEP_MILLISECONDS = 2;

/** What a thread's instance of the kernel offers to a team. */
export interface Member {
  readonly memory: WebAssembly.Memory;
  takeSeat(): void;
  runUnit(work: number, unit: number, seat: number): void;
}

function pagesOf(memory: WebAssembly.Memory): number {
  return memory.buffer.byteLength / 2 ** 16;
}

/** Returns when a word has changed from a value, or after a short time. */
function awaitChange(control: Int32Array, word: number, value: number, spins: number): void {
  for (let spin = 0; spin < spins; spin++) if (Atomics.load(control, word) !== value) return;
  Atomics.wait(control, word, value, SLEEP_MILLISECONDS);
}

/** Runs the next unit. False if none is left. */
function runNext(control: Int32Array, member: Member, seat: number): boolean {
  const unit = Atomics.add(control, NEXT_UNIT, 1);
  if (unit >= control[UNITS] || Atomics.load(control, IS_BROKEN)) return false;
  member.runUnit(control[WORK], unit, seat);
  return true;
}

export function helperCount(control: Int32Array): number {
  return Atomics.load(control, HELPERS);
}

/** Throws if the work that is being shared has failed in another thread. */
export function pollTeam(control: Int32Array): void {
  if (Atomics.load(control, IS_BROKEN)) throw new Error('a thread that shared the work on a matrix has failed');
}

/** Offers seats to the helpers and runs units too. Even if it throws, no helper is then at work in the memory. */
export function share(control: Int32Array, leader: Member, work: number, units: number, seats: number): void {
  control[WORK] = work;
  control[UNITS] = units;
  control[PAGES] = pagesOf(leader.memory);
  control[NEXT_UNIT] = 0;
  control[RETURNED_SEATS] = 0;
  control[IS_BROKEN] = 0;
  Atomics.store(control, FREE_SEATS, seats - 1);
  Atomics.notify(control, FREE_SEATS, seats - 1);
  try {
    while (runNext(control, leader, 0));
  } catch (error) {
    Atomics.store(control, IS_BROKEN, 1);
    throw error;
  } finally {
    const taken = seats - 1 - Atomics.exchange(control, FREE_SEATS, 0);
    for (let returned = 0; returned < taken; returned = Atomics.load(control, RETURNED_SEATS)) {
      awaitChange(control, RETURNED_SEATS, returned, SPINS);
    }
  }
  pollTeam(control);
}

/** Waits for a seat, and returns its number, which is not 0. */
function awaitSeat(control: Int32Array, poll: () => void): number {
  for (let spins = SPINS; ; spins = 0) {
    poll();
    awaitChange(control, FREE_SEATS, 0, spins);
    const seat = Atomics.load(control, FREE_SEATS);
    if (seat > 0 && Atomics.compareExchange(control, FREE_SEATS, seat, seat - 1) === seat) return seat;
  }
}

function runInSeat(control: Int32Array, member: Member, seat: number, poll: () => void): void {
  // An instance learns that another has grown the memory only when it asks.
  if (pagesOf(member.memory) < control[PAGES]) member.memory.grow(0);
  member.takeSeat();
  for (let isLeft = true; isLeft; poll()) {
    try {
      isLeft = runNext(control, member, seat);
    } catch {
      Atomics.store(control, IS_BROKEN, 1);
    }
  }
}

/** Takes units of whatever is shared, until `poll` throws, which it may between units. `join` is called in the first seat. */
export function help(control: Int32Array, join: () => Member, poll: () => void): never {
  let member: Member | undefined;
  Atomics.add(control, HELPERS, 1);
  try {
    for (;;) {
      const seat = awaitSeat(control, poll);
      try {
        member ??= join();
        runInSeat(control, member, seat, poll);
      } finally {
        Atomics.add(control, RETURNED_SEATS, 1);
        Atomics.notify(control, RETURNED_SEATS);
      }
    }
  } finally {
    Atomics.sub(control, HELPERS, 1);
  }
}
