// The installed packages under webpack, Deno and a later Node. Each check fetches its tool, so the workspace has none.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { generate } from '../../bench/families.mjs';
import { hurryClock } from '../clock.mjs';
import { hasRedis, startRedis } from '../redis-server.mjs';
import { root } from '../workspace.mjs';
import { installAlone, shell } from './shell.mjs';
import { useCommandLine, useFrontDoor } from './uses.mjs';

/** A program that wants two threads, and prints its warnings and a degree. Its argument is the option `redis`. */
const work = `const warnings = [];
  if (!process.argv[2]) ${hurryClock}
  const options = { threads: 2, redis: process.argv[2], onWarning: (text) => warnings.push(text) };
  groebner(${JSON.stringify(generate('katsura9'))}, options)
    .then(({ degree }) => console.log(JSON.stringify({ degree, warnings })));`;

const programs = {
  'program.mjs': `import process from 'node:process'; import { groebner } from 'modlift'; ${work}`,
  'program.cjs': `const { groebner } = require('modlift'); ${work}`,
};

async function warningsOf(folder, command, environment) {
  const { stdout, stderr } = await shell(folder, command, environment);
  const { degree, warnings } = JSON.parse(stdout);
  assert.deepEqual({ degree, stderr }, { degree: 256, stderr: '' });
  return warnings;
}

function assertAlone(warnings) {
  assert.equal(warnings.length, 1, `expected one warning, got ${JSON.stringify(warnings)}`);
  assert.match(warnings[0], /all work runs in one thread/);
}

async function bundle(webpack, context, entry, path, externals = {}) {
  const output = { path, filename: `${entry}.cjs` };
  const settings = { mode: 'production', target: 'node', optimization: { minimize: false } };
  const stats = await promisify(webpack)({ ...settings, context, entry: `./${entry}`, output, externals });
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  return join(path, output.filename);
}

/** The bundle finds the package `@modlift/cluster` beside it, and a worker of the command line computes its primes. */
async function useCluster(folder, file) {
  const redis = await startRedis();
  const args = [join(root, 'apps/cli/dist/modlift.js'), 'worker', '--redis', redis.url, '--threads', '1'];
  const worker = spawn(process.execPath, args, { stdio: 'ignore' });
  try {
    await warningsOf(folder, [process.execPath, file, redis.url]);
  } finally {
    worker.kill('SIGKILL');
    await redis.close();
  }
}

/** Bundles for Node build without a warning, and run with the installed package, without it, and with a cluster. */
export async function useWithBundlers(folder, install) {
  const [tools, app, deployed] = ['tools', 'app', 'deployed'].map((name) => join(folder, name));
  await Promise.all([installAlone(tools, 'webpack@5'), install('modlift', app)]);
  const webpack = createRequire(join(tools, 'package.json'))('webpack');
  const run = (file) => warningsOf(folder, [process.execPath, file]);
  const files = [];
  for (const [name, text] of Object.entries(programs)) {
    writeFileSync(join(app, name), text);
    files.push(await bundle(webpack, app, name, deployed));
    assert((await run(files.at(-1))).length <= 1);
  }
  assert.deepEqual(await run(await bundle(webpack, app, 'program.mjs', app, { modlift: 'commonjs modlift' })), []);
  const outfile = join(deployed, 'esbuild.cjs');
  await build({ entryPoints: [join(app, 'program.mjs')], outfile, bundle: true, platform: 'node', logLevel: 'silent' });

  // A bundle by webpack holds the path of the package, so the package must go.
  rmSync(app, { recursive: true });
  for (const file of [...files, outfile]) assertAlone(await run(file));
  if (!hasRedis()) return;
  await install('@modlift/cluster', deployed);
  for (const file of files) await useCluster(folder, file);
}

/** Deno computes on threads if it may read the environment, and otherwise in one. */
export async function useWithDeno(folder, install) {
  const [tools, app] = ['tools', 'app'].map((name) => join(folder, name));
  await Promise.all([installAlone(tools, 'deno@2'), install('modlift', app)]);
  // Finding the default number of threads must need no permission either.
  writeFileSync(join(app, 'program.mjs'), programs['program.mjs'].replace('threads: 2, ', ''));
  const environment = { DENO_DIR: join(folder, 'cache'), DENO_NO_UPDATE_CHECK: '1' };
  const run = (...flags) =>
    warningsOf(app, [join(tools, 'node_modules/.bin/deno'), 'run', ...flags, 'program.mjs'], environment);
  assertAlone(await run());
  assertAlone(await run('--allow-read'));
  assert.deepEqual(await run('--allow-env'), []);
}

/** Gives the folder of the program `node`. That on npm is a third party's copy, so conda-forge's build comes first. */
async function installNode(folder, version) {
  if (spawnSync('micromamba', ['--version']).status !== 0) {
    await installAlone(folder, `node@${version}`);
    return join(folder, 'node_modules/node/bin');
  }
  await shell(tmpdir(), [
    'micromamba',
    'create',
    '--yes',
    '--prefix',
    folder,
    '-c',
    'conda-forge',
    `nodejs=${version}`,
  ]);
  return join(folder, 'bin');
}

/** The library as ESM and CommonJS and the command line, all on threads, and a checkpoint that this Node resumes. */
export async function useWithNode(folder, install, version) {
  const [tools, library, commandLine] = ['tools', 'library', 'command-line'].map((name) => join(folder, name));
  const [bin] = await Promise.all([
    installNode(tools, version),
    install('modlift', library),
    install('@modlift/cli', commandLine),
  ]);
  const node = join(bin, 'node');
  const { stdout: found } = await shell(folder, [node, '--version']);
  assert(found.startsWith(`v${version}.`), found);
  await useFrontDoor(library, node);
  await useCommandLine(commandLine, [node]);

  const args = ['node_modules/.bin/modlift', 'gb', 'system.sing', '--checkpoint', 'primes', '--stats'];
  const first = await shell(commandLine, [node, ...args]);
  assert.doesNotMatch(first.stderr, /checkpoint/);
  for (const resuming of [node, process.execPath]) {
    const { stdout, stderr } = await shell(commandLine, [resuming, ...args]);
    assert(stdout === first.stdout, 'the resumed run gives another basis');
    assert.match(stderr, /checkpoint/);
  }
  return found.trim();
}
