// The installed front door in Firefox, whose bigints end at 2^20 bits.
import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { generate } from '../../bench/families.mjs';
import { runInFirefox } from '../firefox.mjs';

/** Monic, with coefficients of 1,000 digits, and irreducible by Eisenstein's criterion at the prime. */
function irreducible(prime, degree) {
  const coefficient = (i) => prime * (prime * (BigInt(i + 2) ** 4000n % 10n ** 999n) + 1n);
  const terms = Array.from({ length: degree }, (_, i) => `${coefficient(i)}${['', '*x'][i] ?? `*x^${i}`}`);
  return [`x^${degree}`, ...terms.reverse()].join('+');
}

/** Makes the calls, each a function's name and its input, in a page. Gives their results or errors, and all warnings. */
async function callInFirefox(folder, calls, headers) {
  const contents = `import * as modlift from 'modlift';
    export default async function () {
      const warnings = [], results = [];
      const options = { threads: 2, onWarning: (text) => warnings.push(text) };
      addEventListener('error', ({ message }) => warnings.push('uncaught: ' + message));
      addEventListener('unhandledrejection', ({ reason }) => warnings.push('unhandled: ' + reason));
      for (const [name, input] of ${JSON.stringify(calls)}) {
        results.push(await modlift[name](input, options).catch((error) => ({ error: String(error) })));
      }
      return { results, warnings };
    }`;
  const options = { bundle: true, format: 'esm', platform: 'browser', write: false, logLevel: 'silent' };
  const [{ text }] = (await build({ ...options, stdin: { contents, resolveDir: folder } })).outputFiles;
  return runInFirefox(text, headers);
}

async function computeWithLargeNumbers(folder) {
  const factors = [irreducible(2n, 100), irreducible(3n, 101)];
  const { results, warnings } = await callInFirefox(folder, [
    ['solve', generate('katsura10')],
    ['factor', `(${factors.join(')*(')})`],
    // The cube of this denominator is too long.
    ['groebner', '(x/10^110000 + y)*(x + y) - x^2/10^110000 - x*y/10^110000'],
    ['groebner', 'x = 10^400000'],
  ]);
  const tooLarge = results.pop();
  assert.deepEqual([...results.flatMap(({ error }) => error ?? []), ...warnings], []);
  const [solved, factored, expanded] = results;
  assert.deepEqual([solved.count, solved.solutions.length], [512, 120]);
  assert.deepEqual(factored.factors.map(({ factor }) => factor).sort(), factors);
  assert.deepEqual(expanded.basis, ['x*y+y^2']);
  assert.match(tooLarge.error, /^RangeError: a number in this computation is too large.* 2\^20 bits/);
}

async function computeWithoutWorkers(folder) {
  const headers = { 'content-security-policy': "script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'" };
  const { results, warnings } = await callInFirefox(folder, [['groebner', generate('katsura10')]], headers);
  assert.equal(results[0].error ?? results[0].degree, 512);
  assert.match(warnings.join('\n'), /^a worker could not start, so all work runs in one thread.*$/);
}

/** On a page that is cross-origin isolated, the second worker helps the first. */
async function computeInSharedMemory(folder) {
  const calls = ['katsura10-fp', 'katsura9'].map((name) => ['groebner', generate(name)]);
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const [shared, alone] = [await callInFirefox(folder, calls, headers), await callInFirefox(folder, calls)];
  assert.deepEqual([...shared.results.map(({ error, degree }) => error ?? degree), ...shared.warnings], [512, 256]);
  assert.deepEqual(...[shared, alone].map(({ results }) => results.map(({ basis }) => basis)));
}

/** Long products are split, a number that is too long is explained, and a policy against workers costs one warning. */
export async function useInFirefox(folder) {
  await computeWithLargeNumbers(folder);
  await computeWithoutWorkers(folder);
  await computeInSharedMemory(folder);
}
