import type { ActivityListener } from '../activity';
import type { Team, Teamwork } from '../executor';
import type { WorkerPool, WorkerReply, WorkerRequest } from './protocol';

/** A worker helps when it has been idle this long. The next task usually comes sooner. */
const IDLE_MILLISECONDS = 5;

const CONTROL_BYTES = 256;

interface Leader {
  readonly task: string;
  readonly team: Team;
  /** The word that dismisses each of its helpers. */
  readonly helpers: Int32Array[];
  /** Ends the task, since a helper has died with work in hand. */
  fail(error: unknown): void;
}

/**
 * The teams whose memories no task is using. Their pages have been touched, which makes them faster than new ones. And
 * only a collection in this thread frees one, which may not come for long, so all executors draw on them.
 */
const spare: WeakMap<Teamwork, WeakRef<Team>[]> = new WeakMap();
let memoryCount = 0;

/** A team in the memory that is wanted if that is spare, or else in the one that was used last. */
function teamFor(teamwork: Teamwork, wanted: number | undefined): Team | undefined {
  const teams = spare.get(teamwork)?.flatMap((team) => team.deref() ?? []) ?? [];
  const last = teams.find(({ memoryId }) => memoryId === wanted) ?? teams.at(-1);
  const others = teams.filter((team) => team !== last).map((team) => new WeakRef(team));
  spare.set(teamwork, others);
  const control = new Int32Array(new SharedArrayBuffer(CONTROL_BYTES));
  if (last) return { ...last, control, turn: last.turn + 1 };
  const memory = teamwork.createMemory();
  // A program may hold two copies of this module, or replace `Math.random`, so neither term would do alone.
  return memory && { memory, control, memoryId: memoryCount++ + Math.random(), turn: 0 };
}

function dismiss(cancelled: Int32Array | undefined): void {
  if (cancelled) Atomics.store(cancelled, 0, 1);
}

/** Sends requests to a pool, and has the workers that are left over help with the tasks that can use help. */
export class Helpers {
  private readonly leaders: Set<Leader> = new Set();
  /** Keeps the spare memories from being collected while the workers are there. */
  private readonly held: Map<number, Team> = new Map();
  private requests = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly workerCount: number) {}

  /** Like the pool's `send`. It also rejects if a helper dies. */
  async send(
    pool: WorkerPool,
    request: WorkerRequest,
    teamwork: Teamwork | undefined,
    kill: AbortController,
    onActivity?: ActivityListener,
  ): Promise<WorkerReply> {
    const team = this.teamIn(pool, teamwork);
    let leader: Leader | undefined;
    this.requests++;
    try {
      const reply = await new Promise<WorkerReply>((resolve, reject) => {
        const fail = (error: unknown): void => {
          reject(error);
          kill.abort();
        };
        leader = team && { task: request.task, team, helpers: [], fail };
        if (leader) this.leaders.add(leader);
        this.balance(pool);
        pool.send(team ? { ...request, team } : request, kill.signal, onActivity).then(resolve, reject);
      });
      // A thread that is being stopped may still write.
      if (teamwork && team && !kill.signal.aborted) this.keep(teamwork, team);
      return reply;
    } finally {
      this.requests--;
      if (leader && this.leaders.delete(leader)) leader.helpers.splice(0).forEach(dismiss);
      this.balance(pool);
    }
  }

  /** Runs a task in this thread as a worker would. The workers then find its kernel compiled, and its pages touched. */
  runHere<Result>(pool: WorkerPool, teamwork: Teamwork | undefined, task: () => Result): Result {
    const team = this.teamIn(pool, teamwork);
    if (!teamwork || !team) return task();
    try {
      return teamwork.lead(team, task);
    } finally {
      this.keep(teamwork, team);
    }
  }

  releaseMemory(): void {
    this.held.clear();
  }

  private teamIn(pool: WorkerPool, teamwork: Teamwork | undefined): Team | undefined {
    const canShare = pool.sharesMemory && typeof SharedArrayBuffer === 'function' && this.workerCount > 1;
    const team = teamwork && canShare ? teamFor(teamwork, pool.nextMemoryId) : undefined;
    if (team) this.held.delete(team.memoryId);
    return team;
  }

  private keep(teamwork: Teamwork, team: Team): void {
    this.held.set(team.memoryId, team);
    spare.set(teamwork, [...(spare.get(teamwork) ?? []), new WeakRef(team)]);
  }

  private get idleCount(): number {
    return [...this.leaders].reduce((idle, { helpers }) => idle - helpers.length, this.workerCount - this.requests);
  }

  /** From the leader with the fewest helpers to the one with the most. */
  private get ranking(): Leader[] {
    return [...this.leaders].sort((a, b) => a.helpers.length - b.helpers.length);
  }

  /** Dismisses the helpers whose workers are needed for tasks, or soon calls more. */
  private balance(pool: WorkerPool): void {
    while (this.idleCount < 0 && this.ranking.at(-1)?.helpers.length) dismiss(this.ranking.at(-1)?.helpers.pop());
    clearTimeout(this.timer);
    if (this.leaders.size === 0 || this.idleCount <= 0) return;
    this.timer = setTimeout(() => {
      while (this.idleCount > 0) this.call(pool, this.ranking[0]);
    }, IDLE_MILLISECONDS);
  }

  private call(pool: WorkerPool, leader: Leader): void {
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    leader.helpers.push(cancelled);
    const request = { task: leader.task, sharedId: -1, args: undefined, cancelled, team: leader.team, helps: true };
    pool.send(request, new AbortController().signal).catch((error) => this.leaders.has(leader) && leader.fail(error));
  }
}
