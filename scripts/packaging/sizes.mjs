// What a page fetches before its first answer.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { servePage, visit } from './pages.mjs';

/** By the one name that a page imports: its limit in gzipped bytes, and expressions with their values. */
const pages = {
  InputError: { limit: 5000, uses: [["new InputError('syntax', 'oops').message", 'oops']] },
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the string is the page's source
  equation: { limit: 5000, uses: [['equation`x = ${-2}^2`', 'x = (-2)^2']] },
  factor: { limit: 70_000, uses: [["(await factor('x^4 - 1')).factors.length", 3]] },
  solve: {
    limit: 120_000,
    uses: [
      ["(await solve(['x^2 + y^2 = 5', 'x*y = 2'])).points[3]", { x: 2, y: 1 }],
      ["(await solve('x^2 = x + 1')).solutions[1].values.x.closedForm", '(1+sqrt(5))/2'],
      ["(await solve('x^2 + y^2 = 1, y = x^2', { complex: true, onProgress() {} })).solutions.length", 4],
      ["(await solve('x^2 + y^2 + z^2 = 4, x*y = z, x + 2y - z^3 = 0.5', { digits: 50 })).count", 12],
      ["(await solve('1/x + 1/y = 1, x - y = 1')).count", 2],
    ],
  },
};

/** The most that the page fetches for one of its uses, the HTML included. */
async function measure(browser, folder, name, bundler) {
  const { uses } = pages[name];
  const program = `import { ${name} } from 'modlift'; globalThis.ready = [${uses.map(([use]) => `async () => ${use}`)}];`;
  const site = await servePage(folder, program, bundler);
  try {
    const sizes = [];
    for (const [index, [, value]] of uses.entries()) {
      assert.deepEqual(await visit(browser, site, (page) => page.evaluate((i) => globalThis.ready[i](), index)), value);
      sizes.push(site.fetched.reduce((sum, bytes) => sum + bytes));
    }
    return Math.max(...sizes);
  } finally {
    site.close();
  }
}

/** Gives a line of sizes for each import. `app` has modlift installed. */
export async function checkSizes(browser, app, bundlers) {
  const lines = [];
  let areSmall = true;
  for (const [name, { limit }] of Object.entries(pages)) {
    const sizes = [];
    for (const [label, bundler] of Object.entries(bundlers)) {
      const bytes = await measure(browser, join(app, `${name}-${sizes.length}`), name, bundler);
      areSmall &&= bytes < limit;
      sizes.push(`${(bytes / 1000).toFixed(1)} by ${label}`);
    }
    lines.push(`\n          ${name}, limit ${limit / 1000}: ${sizes.join(', ')}`);
  }
  assert(
    areSmall,
    `a page fetches too many kB. Import on demand, or see scripts/browser-build/rare.mjs${lines.join('')}`,
  );
  return `kB gzipped${lines.join('')}`;
}
