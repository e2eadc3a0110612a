// Node 20 has one optimizing compiler, a slow one, and each thread has it compile the same functions. In a run of a
// second that took a third of the processor time, mostly for code that was never called again.
import { sampleJob } from './sample-job';

/** The bytes of bytecode that a function runs between looks at it. V8's own cost `solve` a sixth more time. */
const BUDGET = { own: 67_584, delayed: 1_000_000 };

let isWanted = false;
let isWatchdogStarting = false;

/** Other versions of V8 do not know the flag. */
function setBudget(): void {
  const { v8, bun } = process.versions;
  if (!isWanted || !v8.startsWith('11.3.') || bun || sampleJob) return;
  const budget = isWatchdogStarting ? BUDGET.own : BUDGET.delayed;
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString(`--interrupt-budget=${budget}`);
}

/**
 * Has V8 optimize only code that stays hot. Bytecode that was cached under other flags is refused, Node's own too, so this
 * must wait until the threads have started.
 */
export function delayOptimization(): void {
  isWanted = true;
  setBudget();
}

/** V8 has its own flags while the watchdog's thread starts, which halves that work. */
export function setWatchdogStarting(isStarting: boolean): void {
  isWatchdogStarting = isStarting;
  setBudget();
}
