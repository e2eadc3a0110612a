// Prints the share of each stage in a run of `gb` on one thread, and the rate of the elimination kernel.
// Usage: node bench/profile.mjs [SYSTEM...]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildCommandLine, install, root } from '../scripts/workspace.mjs';
import { generate } from './families.mjs';

const stages = ['learn', 'test', 'replay', 'lift', 'writing'];
const defaults = ['cyclic7', 'cyclic8', 'katsura11', 'eco12', 'noon8', 'reimer7', 'large-quadrics6'];

install();
const cli = buildCommandLine();
const scratch = mkdtempSync(join(tmpdir(), 'modlift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function sharesOf(system) {
  const args = [cli, 'gb', generate(system) ? '-' : system, '--threads', '1', '--stats', '-o', join(scratch, 'result')];
  const { status, stderr } = spawnSync(process.execPath, args, { input: generate(system), encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const read = (label) => Number(new RegExp(`^ *${label}:? +([\\d.]+)`, 'm').exec(stderr)?.[1] ?? 0);
  const total = read('total time');
  const seconds = stages.map(read);
  const shares = [seconds.reduce((rest, part) => rest - part, total), ...seconds].map((part) => part / total);
  return [
    parse(system).name,
    read('primes used'),
    total.toFixed(2),
    ...shares.map((share) => `${Math.round(100 * share)}%`),
  ];
}

const head = ['system', 'primes', 'seconds', 'start-up', ...stages];
const systems = process.argv.length > 2 ? process.argv.slice(2) : defaults;
const lines = [head, head.map((_, i) => (i === 0 ? '---' : '--:')), ...systems.map(sharesOf)];
console.log(`${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}\n`);

const { build } = await import('esbuild');
const entryPoints = [join(root, 'bench/kernel-rate.ts')];
const { outputFiles } = await build({
  entryPoints,
  bundle: true,
  format: 'esm',
  write: false,
  tsconfig: join(root, 'tsconfig.json'),
});
writeFileSync(join(scratch, 'rate.mjs'), outputFiles[0].text);
await import(pathToFileURL(join(scratch, 'rate.mjs')));
