// A user's page, built by each of the usual bundlers with no more configuration than it needs, and served to Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { setClockRate } from '../clock.mjs';

const html =
  '<!doctype html><title>page</title><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';

/** What the workspace lacks. */
export const bundlerPackages = ['webpack@5', 'vite@8'];

/** By name, functions that build `main.js` of a folder into its `dist`. `tools` has `bundlerPackages` installed. */
export function bundlersIn(tools) {
  const require = createRequire(join(tools, 'package.json'));
  const byVite = ({ build }, root) => build({ root, configFile: false, logLevel: 'error' });
  return {
    'Vite 7': (root) => byVite(vite, root),
    'Vite 8': async (root) => byVite(await import(pathToFileURL(require.resolve('vite'))), root),
    esbuild: (root) => {
      const settings = { bundle: true, minify: true, splitting: true, format: 'esm', logLevel: 'error' };
      return esbuild.build({ ...settings, entryPoints: [join(root, 'main.js')], outdir: join(root, 'dist') });
    },
    webpack: async (context) => {
      const settings = { mode: 'production', entry: './main.js', performance: false };
      const stats = await promisify(require('webpack'))({
        ...settings,
        context,
        output: { path: join(context, 'dist') },
      });
      assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
    },
  };
}

/** Builds a program in a new folder, and serves it. `fetched` has the gzipped size of each file that was asked for. */
export async function servePage(folder, program, bundler) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.html'), html);
  writeFileSync(join(folder, 'main.js'), program);
  await bundler(folder);
  if (!existsSync(join(folder, 'dist/index.html'))) writeFileSync(join(folder, 'dist/index.html'), html);
  const fetched = [];
  const server = createServer(({ url }, response) => {
    const file = join(folder, 'dist', new URL(url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html'));
    if (!existsSync(file)) return response.writeHead(404).end();
    const body = gzipSync(readFileSync(file));
    fetched.push(body.length);
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, fetched, close };
}

/**
 * Opens a page with an empty cache, and gives what `use` makes of it. No error may go uncaught.
 * Its clock runs at `clockRate`, by default not at all, so that the machine's speed does not decide which job gets workers.
 */
export async function visit(browser, site, use, { clockRate = 0 } = {}) {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  site.fetched.length = 0;
  try {
    await page.addInitScript(setClockRate, clockRate);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(site.url);
    assert.deepEqual(errors, []);
    const result = await use(page);
    assert.deepEqual(errors, []);
    return result;
  } finally {
    await page.close();
  }
}
