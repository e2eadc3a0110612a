// Node 20 has one optimizing compiler, a slow one, and each thread has it compile the same functions. In a run of a
// second that took a third of the processor time, mostly for code that was never called again.
import { isSampleJob } from './sample-job';

/** The bytes of bytecode that a function runs between looks at it. V8's own 67,584 cost `solve` a sixth more time. */
const BUDGET = 1_000_000;

/**
 * Has V8 optimize only code that stays hot. Bytecode that was cached under other flags is refused, Node's own too, so this
 * must wait until the threads have started. Other versions of V8 do not know the flag.
 */
export function delayOptimization(): void {
  const { v8, bun } = process.versions;
  if (!v8.startsWith('11.3.') || bun || isSampleJob()) return;
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
