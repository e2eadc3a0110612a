// Node reserves 10 GB of address space for each instance of a kernel, and `ulimit -v` counts it though it is never used.
// Only flags at Node's start change that, so under such a limit the program runs in a second process that has them.
import { fileURLToPath } from 'node:url';
import { addressSpaceLimit, defaultThreadCount } from '@modlift/threads/internal';
import { threadsGiven } from './early-threads';

const MEGABYTE = 2 ** 20;
const PAGE = 2 ** 16;

/** All that WebAssembly can address. */
const MOST_PAGES = 2 ** 16;

/** Enough for small problems, however many threads were asked for. */
const FEWEST_PAGES = 2 ** 10;

/** What Node reserves for itself and the watchdog, and for each further thread. */
const PROCESS_BYTES = 1300 * MEGABYTE;
const THREAD_BYTES = 200 * MEGABYTE;

/** The share of the remaining space that is left to the JavaScript heaps and the arrays. */
const HEAP_SHARE = 1 / 4;

/** About the sum of the shares with which one thread calls `instantiateKernel` in a run. That of F4 is 1. */
const SHARES_OF_A_THREAD = 1.75;

/** With this much for each thread, Node's own way fits, and is faster. */
const AMPLE_BYTES = 128 * 2 ** 30;

const NO_GUARDS = '--disable-wasm-trap-handler';
const PAGES = '--wasm-max-mem-pages';

/** The variable that marks the second process. */
const MARK = 'MODLIFT_RELAUNCHED';

/**
 * Even without guard regions, each kernel reserves all that it may grow to. Unless that is bounded, the first few take
 * the whole address space, and Node aborts at its next thread or allocation.
 */
function pagesOfAKernel(limit: number, threads: number): number {
  const room = (1 - HEAP_SHARE) * (limit - PROCESS_BYTES - threads * THREAD_BYTES);
  const pages = Math.floor(room / ((threads + 1) * SHARES_OF_A_THREAD) / PAGE);
  return Math.min(Math.max(pages, FEWEST_PAGES), MOST_PAGES);
}

/** The standard streams, and those that an argument such as /dev/fd/11 names, as a shell's `<(…)` does. */
function streamsFor(args: readonly string[], isOpen: (path: string) => boolean): (number | 'ignore')[] {
  const named = args.map((arg) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(arg));
  const kept = [0, 1, 2, ...named.flatMap((match) => (match && isOpen(match[0]) ? Number(match[1]) : []))];
  return Array.from({ length: Math.max(...kept) + 1 }, (_, stream) => (kept.includes(stream) ? stream : 'ignore'));
}

/** Ends as the second process does. The promise resolves only if no such process can start. */
async function relaunch(program: string, args: readonly string[], limit: number, threads: number): Promise<void> {
  const [{ spawn }, { existsSync }] = await Promise.all([import('node:child_process'), import('node:fs')]);
  const pages = pagesOfAKernel(limit, threads);
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  // The user's own flags come last, and so prevail.
  const child = spawn(process.execPath, [NO_GUARDS, `${PAGES}=${pages}`, ...process.execArgv, program, ...args], {
    stdio: [...streamsFor(args, existsSync), 'ipc'],
    // The C library reserves 64 MB for each of its arenas, and would open more for Node's own helper threads.
    env: { MALLOC_ARENA_MAX: `${threads + 1}`, ...process.env, [MARK]: '1' },
  });
  const end = await new Promise<number | NodeJS.Signals | undefined>((resolve) => {
    child.on('error', () => child.pid === undefined && resolve(undefined));
    child.on('exit', (status, signal) => resolve(signal ?? status ?? 1));
  });
  for (const signal of signals) process.off(signal, forward);
  if (end === undefined) return;
  if (typeof end === 'string') process.kill(process.pid, end);
  process.exit(typeof end === 'number' ? end : 1);
}

/** The first process cannot pass on SIGKILL, but its channel closes. */
function endWithFirstProcess(): void {
  const end = (): void => void process.kill(process.pid, 'SIGTERM');
  if (process.connected === false) end();
  process.once('disconnect', end).channel?.unref();
}

/** Under `ulimit -v`, runs the program of this URL in a second process and never resolves. */
export async function relaunchIfLimited(program: URL, args: readonly string[]): Promise<void> {
  const limit = addressSpaceLimit();
  if (limit === Number.POSITIVE_INFINITY) return;
  if (process.env[MARK]) return endWithFirstProcess();
  const given = Number(threadsGiven(args).at(-1));
  const threads = given >= 1 ? given : defaultThreadCount();
  if (limit < (threads + 1) * AMPLE_BYTES && process.allowedNodeEnvironmentFlags.has(NO_GUARDS)) {
    await relaunch(fileURLToPath(program), args, limit, threads);
  }
}
