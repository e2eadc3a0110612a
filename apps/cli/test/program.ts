import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** The built program: `npm test` builds it first. */
const program = fileURLToPath(new URL('../dist/modlift.js', import.meta.url));

/** The path of a file in examples/. */
export const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** Runs modlift to its end. `meddle` is given the running process. */
export async function modlift(args, input = '', meddle = (_child) => {}) {
  const child = spawn(process.execPath, [program, ...args]);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  child.stdin.on('error', () => {}).end(input);
  meddle(child);
  const [status] = await once(child, 'close');
  return { status, ...printed };
}
