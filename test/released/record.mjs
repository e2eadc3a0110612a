// `node test/released/record.mjs NAME [CHECKOUT]` records what a built checkout promises in test/released/NAME.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jobs, optionsOf } from './jobs.mjs';
import { recordExports } from './record-exports.mjs';
import { commandsIn, flagsIn } from './usage.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const [name, checkout = join(here, '../..')] = process.argv.slice(2);
if (name === undefined) throw new Error('expected the name of the release, and optionally its checkout');
const [root, folder] = [resolve(checkout), join(here, name)];
const modlift = (args, input) =>
  execFileSync(process.execPath, [join(root, 'apps/cli/dist/modlift.js'), ...args], { input, encoding: 'utf8' });

// This throws if the release is recorded already.
mkdirSync(folder);

const { exports, signatures } = recordExports(root);
writeFileSync(join(folder, 'exports.txt'), exports);
writeFileSync(join(folder, 'signatures.txt'), signatures);

const commands = commandsIn(modlift(['--help'])).filter((command) => command !== 'help');
const usage = commands.map((command) => `${[command, ...flagsIn(modlift([command, '--help']))].join(' ')}\n`);
writeFileSync(join(folder, 'commands.txt'), usage.join(''));

const flagOf = { variables: '--vars', minimalPolynomial: '--minpoly', parameters: '--params' };
const scratch = mkdtempSync(join(tmpdir(), 'modlift-'));
for (const [id, job] of Object.entries(jobs)) {
  const args = [job.command, '-', '--checkpoint', join(folder, 'checkpoints', id)];
  for (const [key, value] of Object.entries(optionsOf(job))) {
    args.push(flagOf[key] ?? `--${key}`, ...(value === true ? [] : [`${value}`]));
  }
  if (job.command === 'eliminate') args.push(...job.second);
  if (job.command === 'reduce') {
    args.push(join(scratch, 'second.txt'));
    writeFileSync(args.at(-1), job.second.join(',\n'));
  }
  modlift(args, job.system.join(',\n'));
}
rmSync(scratch, { recursive: true });
