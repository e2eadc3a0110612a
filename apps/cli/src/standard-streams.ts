// Node loads its streams and sockets for the first use of stdout or stderr, which takes as long as a small job.
import { writeSync } from 'node:fs';
import type { Terminal } from './progress';

/** An empty pipe takes so much without waiting. */
const SHORT_BYTES = 4096;

/** A console of Windows needs its text converted. */
let mayWriteDirectly = process.platform !== 'win32';

/**
 * Keeps errors of the streams from ending the process, without making the streams. A closed pipe is reported to the
 * write that meets it, and messages that cannot be written do not spoil a result.
 */
export function ignoreStreamErrors(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    const { get, configurable } = Object.getOwnPropertyDescriptor(process, name) ?? {};
    let stream: NodeJS.WriteStream | undefined;
    const open = (): NodeJS.WriteStream => {
      stream ??= ((get ? get.call(process) : process[name]) as NodeJS.WriteStream).on('error', () => {});
      if (name === 'stdout') mayWriteDirectly = false;
      return stream;
    };
    if (get && configurable) Object.defineProperty(process, name, { get: open });
    else open();
  }
}

/** How many of the bytes went out at once. Only the first write is tried so, and it cannot overtake the stream. */
function writeDirectly(bytes: Uint8Array): number {
  const isTried = mayWriteDirectly && bytes.length <= SHORT_BYTES;
  mayWriteDirectly = false;
  try {
    return isTried ? writeSync(1, bytes) : 0;
  } catch {
    // The stream waits for a full pipe, or meets the same error.
    return 0;
  }
}

export async function toStdout(bytes: Uint8Array): Promise<void> {
  const rest = bytes.subarray(writeDirectly(bytes));
  if (rest.length === 0) return;
  await new Promise<void>((done, fail) => process.stdout.write(rest, (error) => (error ? fail(error) : done())));
}

/** Stderr if it is a terminal. That is asked only once there is something to show. */
export const errorTerminal: Terminal = {
  get columns() {
    return process.stderr.columns;
  },
  write: (text) => process.stderr.isTTY && process.stderr.write(text),
};
