// A page gets the same answers as Node, whatever it has to fetch for them, and whenever it finds that out.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { generate } from '../../bench/families.mjs';
import { servePage, visit } from './pages.mjs';

const circles = 'x^2 + y^2 = 5, x*y = 2';

/** Each is the first call of a page. Most calls of `solve` miss rare code, in the reader or in a task. */
const calls = [
  ['solve', circles],
  ['solve', '(x - y)^2 = 0, (x^2 - 2)^2 = 0'],
  ['solve', circles, { prove: true }],
  ['solve', circles, { characteristic: '2^61-1' }],
  ['solve', 'x^2 + x + 1', { characteristic: '2^4' }],
  ['solve', 'x^2 = a', { minimalPolynomial: 'a^2-2' }],
  ['solve', 'a*x^2 = 1', { parameters: ['a'] }],
  ['solve', 'x + y = 1', { families: true }],
  ['solve', 'sqrt(x) = x - 2, 2*sin(t) = 1, t > 1'],
  ['solve', 'Solve[{x^2 == 2}, {x}]'],
  ['solve', '{ "equations": ["x = 1"] }'],
  ['solve', '<INTPS><vars>x</vars><basis><poly>2*x-1</poly></basis></INTPS>'],
  ['solve', 'x + y', { variables: ['x'] }],
  ['solve', circles, { modulus: 7 }],
  ['factor', 'x^6 - 1', { characteristic: 7 }],
  ['factor', 'x^2 - y^2'],
  ['factor', 'x^2 + y^2', { minimalPolynomial: 'a^2+1' }],
  ['groebner', circles, { order: 'lex', prove: true }],
  ['groebner', 'x^2 + y^3, x*y', { order: 'ds' }],
  ['decompose', 'x^2, x*y'],
  ['hilbert', circles],
  ['adjoint', 'y^2*z - x^3'],
];

/** The result or the error of a call, and its progress, as JSON. It runs in Node and in the page. */
async function outcomeOf([name, input, options], modlift = globalThis.ready) {
  const events = [];
  const given = { seed: 1, threads: 1, onProgress: (event) => events.push(event), ...options };
  const { statistics: _, ...result } = await modlift[name](input, given).catch(({ code, message }) => ({
    code,
    message,
  }));
  return JSON.parse(JSON.stringify({ result, events }));
}

/** A second call finds its code loaded, so any attempt in vain would show in the progress of the first alone. */
async function compare(page, call, inNode) {
  const [first, second] = [await page.evaluate(outcomeOf, call), await page.evaluate(outcomeOf, call)];
  assert.deepEqual(first.result, (await outcomeOf(call, inNode)).result);
  assert.deepEqual(first, second);
}

/** The calls are under way together, and their arguments change before any code has come. */
function solveInLoop() {
  const [equations, options] = [[], {}];
  const counts = [1, 2, 3].map(async (power) => {
    equations.splice(0, 2, `x^${power} = 0`, `y^${power} = 0`);
    options.variables = power === 3 ? ['x', 'y', 'z'] : ['x', 'y'];
    return (await globalThis.ready.solve(equations, options)).count;
  });
  return Promise.all(counts);
}

async function solveLongSystem(text) {
  const warnings = [];
  const { count } = await globalThis.ready.solve(text, { threads: 2, onWarning: (line) => warnings.push(line) });
  return { count, warnings };
}

async function tryWorkers(page) {
  const started = page.waitForEvent('worker');
  assert.deepEqual(await page.evaluate(solveLongSystem, generate('katsura9')), { count: 256, warnings: [] });
  await started;
}

async function tryWithoutWorkerScript(page) {
  await page.route(/pool\.browser/, (route) => route.abort());
  const { count, warnings } = await page.evaluate(solveLongSystem, generate('katsura9'));
  assert.equal(count, 256);
  assert.match(warnings.join('\n'), /^a worker could not start, so all work runs in one thread.*$/);
}

/** `app` has modlift installed. */
export async function checkLoading(browser, app, bundlers) {
  const inNode = createRequire(join(app, 'package.json'))('modlift');
  const program = "import * as modlift from 'modlift'; globalThis.ready = modlift;";
  const site = await servePage(join(app, 'all'), program, bundlers.esbuild);
  try {
    for (const call of calls) await visit(browser, site, (page) => compare(page, call, inNode));
    assert.deepEqual(await visit(browser, site, (page) => page.evaluate(solveInLoop)), [1, 1, null]);
    for (const use of [tryWorkers, tryWithoutWorkerScript]) await visit(browser, site, use, { clockRate: 10 });
  } finally {
    site.close();
  }
}
