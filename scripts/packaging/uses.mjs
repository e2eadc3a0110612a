// What a user does with an installed package.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { generate } from '../../bench/families.mjs';
import { hurryClock } from '../clock.mjs';
import { shell } from './shell.mjs';

/** Large enough to outlast the time for which work stays in the main thread. Its degree is 2^8. */
const system = generate('katsura9');

/** Runs a command that computes the basis of system.sing, and checks that a thread ran a WebAssembly kernel for it. */
async function computeOnThreads(folder, command) {
  const probe = `if (!require('node:worker_threads').isMainThread) {
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct: (Instance, args) => (require('node:fs').writeSync(2, 'kernel in a thread\\n'), new Instance(...args)),
    });
  } else ${hurryClock}`;
  writeFileSync(join(folder, 'probe.cjs'), probe);
  writeFileSync(join(folder, 'system.sing'), system);
  const { stdout, stderr } = await shell(folder, command, {
    NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'probe.cjs'))}`,
  });
  assert.equal(JSON.parse(stdout).degree, 256);
  assert.match(stderr, /kernel in a thread/);
}

/** `launcher` is a command that runs the program in place of its own first line. */
export async function useCommandLine(folder, launcher = []) {
  const modlift = [...launcher, join(folder, 'node_modules/.bin/modlift')];
  await computeOnThreads(folder, [...modlift, 'gb', 'system.sing', '--format', 'json']);
  // This reader is loaded only on demand.
  writeFileSync(join(folder, 'system.xml'), '<INTPS><vars>x</vars><basis><poly>2*x-1</poly></basis></INTPS>');
  assert.match((await shell(folder, [...modlift, 'gb', 'system.xml'])).stdout, /^x-1\/2$/m);
}

/** Loads an entry point as ESM and as CommonJS, and leaves a file of each kind for the type checker. */
export async function useEntryPoint(folder, specifier) {
  const script = `import(${JSON.stringify(specifier)}).then((esm) =>
    console.log(JSON.stringify([esm, require(${JSON.stringify(specifier)})].map((exports) => Object.keys(exports).sort()))))`;
  const [esm, commonJs] = JSON.parse((await shell(folder, [process.execPath, '-e', script])).stdout);
  assert.notDeepEqual(esm, []);
  assert.deepEqual(commonJs, esm);
  const files = ['mts', 'cts'].map((extension) => join(folder, `use-${basename(specifier)}.${extension}`));
  for (const file of files) writeFileSync(file, `export { ${esm.join(', ')} } from '${specifier}';\n`);
  return files;
}

/** The front door uses threads by default, and lets the process end. */
export async function useFrontDoor(folder, node = process.execPath) {
  const use = "groebner(readFileSync('system.sing')).then(({ degree }) => console.log(JSON.stringify({ degree })));";
  writeFileSync(
    join(folder, 'use.mjs'),
    `import { readFileSync } from 'node:fs'; import { groebner } from 'modlift'; ${use}`,
  );
  writeFileSync(
    join(folder, 'use.cjs'),
    `const { readFileSync } = require('node:fs'), { groebner } = require('modlift'); ${use}`,
  );
  for (const file of ['use.mjs', 'use.cjs']) await computeOnThreads(folder, [node, file]);
}

/** Bundles a program for browsers, which fails on any `node:` import, and runs it. Gives its output and gzipped size. */
export async function useBundle(folder, contents) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, logLevel: 'silent' };
  const [{ text }] = (await build({ ...options, stdin: { contents, resolveDir: folder } })).outputFiles;
  writeFileSync(join(folder, 'bundle.mjs'), text);
  const { stdout } = await shell(folder, [process.execPath, 'bundle.mjs']);
  return { output: stdout.trim(), bytes: gzipSync(text).length };
}
