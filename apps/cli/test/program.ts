import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

/** The built program: `npm test` builds it first. */
export const program = fileURLToPath(new URL('../dist/modlift.js', import.meta.url));

/** The path of a file in examples/. */
export const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** Runs modlift to its end. `meddle` is given the running process. */
export async function modlift(args, input = '', meddle = (_child) => {}, environment = {}, cwd = undefined) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...environment } });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  child.stdin.on('error', () => {}).end(input);
  meddle(child);
  const [status] = await once(child, 'close');
  return { status, ...printed };
}

/** Starts modlift, and gives the process, what it has written to stderr so far, and its end. The test's end kills it. */
export function start(args, input = '', environment = {}) {
  const running = { child: null, stderr: '', ended: null };
  running.ended = modlift(
    args,
    input,
    (child) => {
      running.child = child;
      child.stderr.on('data', (text) => (running.stderr += text));
    },
    environment,
  );
  onTestFinished(async () => {
    running.child.kill('SIGKILL');
    await running.ended;
  });
  return running;
}

/** Waits until a check passes, however busy the machine is. */
export const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 3 });

/** A folder that the test's end removes. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The environment in which a process and its threads first run a script. The script may replace functions of `fs`. */
export function preloading(script, nodeOptions = '') {
  const file = join(scratchFolder(), 'preload.cjs');
  writeFileSync(file, `const fs = require('node:fs');\n${script}\nrequire('node:module').syncBuiltinESMExports();`);
  return { NODE_OPTIONS: `${nodeOptions} --require ${JSON.stringify(file)}` };
}
