import { availableParallelism } from 'node:os';
import { cpuQuota } from './cpu-quota';
import { type ReadFile, readSystemFile } from './system-file';

/** With less address space for each thread, its kernels have too little room to be of use. */
const BYTES_OF_A_THREAD = 3 * 2 ** 30;

/** The bytes of address space that `ulimit -v` allows this process, or Infinity. */
export function addressSpaceLimit(read: ReadFile = readSystemFile): number {
  return Number(/^Max address space +(\d+)/m.exec(read('/proc/self/limits'))?.[1] ?? Number.POSITIVE_INFINITY);
}

/** One thread for each core, as far as the limits of the process go. A part of a core is worth a thread. */
export function threadCountFor(cores: number, read: ReadFile): number {
  const fitting = Math.floor(addressSpaceLimit(read) / BYTES_OF_A_THREAD);
  return Math.max(1, Math.min(cores, Math.ceil(cpuQuota(read)), fitting));
}

let count: number | undefined;

/** The number of threads for a caller who names none. The limits are read once. */
export function defaultThreadCount(): number {
  count ??= threadCountFor(availableParallelism(), readSystemFile);
  return count;
}
