import { closeSync, fsyncSync, openSync } from 'node:fs';

/** Whether an error of a flush says only that the file system has no such thing. */
export function isUnsupported(error: unknown): boolean {
  return /^E(?:INVAL|NOTSUP|NOSYS)$/.test(`${(error as NodeJS.ErrnoException).code}`);
}

/**
 * Makes a file's content outlast a power cut, where the file system can.
 * @throws an error of an earlier write, which a network's file system may hold back until now.
 */
export function flushFile(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

/** Makes a folder's names outlast a power cut. Windows refuses this, and so does a folder that may not be listed. */
export function flushFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // The names are then as safe as the system keeps them by itself.
  }
}
