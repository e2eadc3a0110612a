import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';

/** Amounts of memory, in bytes. */
export interface Memory {
  /** What this process holds. */
  readonly resident: number;
  readonly total: number;
  /** The limit of the process's container, if any. */
  readonly limit?: number;
  /** What the system can still give, swap included. The system is asked only if this process is large. */
  available(): number;
}

/** Whether the system is about to kill this process, which would leave no chance to say why. */
export function isExhausted({ resident, total, limit, available }: Memory): boolean {
  if (limit && resident > 0.95 * limit) return true;
  return resident > total / 4 && available() < Math.min(total / 50, 2 ** 29);
}

/** Only Linux kills for memory, and only its figure counts the caches that it can drop. */
function available(): number {
  try {
    const text = readFileSync('/proc/meminfo', 'utf8');
    const bytesOf = (field: string): number => 1024 * Number(new RegExp(`^${field}: *(\\d+)`, 'm').exec(text)?.[1]);
    return bytesOf('MemAvailable') + bytesOf('SwapFree');
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

export function measureMemory(): Memory {
  return { resident: process.memoryUsage.rss(), total: totalmem(), limit: process.constrainedMemory(), available };
}
