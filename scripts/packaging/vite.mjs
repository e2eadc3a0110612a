// The installed front door in an ordinary Vite app, in a real browser.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { generate } from '../../bench/families.mjs';
import { launchChromium } from '../chromium.mjs';
import { setClockRate } from '../clock.mjs';

const app = {
  'index.html': '<!doctype html><title>app</title><script type="module" src="/main.js"></script>',
  'main.js': `import { groebner } from 'modlift';
    globalThis.groebner = groebner;
    globalThis.startOwnWorker = () => new Worker(new URL('./own-worker.js', import.meta.url), { type: 'module' });`,
  'own-worker.js': `import { groebner } from 'modlift';
    onmessage = async ({ data }) => postMessage((await groebner(data, { threads: 2 })).degree);`,
};

/** Runs in the page before the app, and counts the tasks that workers finish. */
function countResults() {
  globalThis.results = 0;
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data }) => data.status === 'done' && globalThis.results++);
    }
  };
}

async function tryApp(browser, server) {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  try {
    await page.addInitScript(countResults);
    // However fast the machine, the work outlasts its time in the page's own thread.
    await page.addInitScript(setClockRate, 10);
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction(() => globalThis.groebner);
    assert.equal(await page.evaluate(() => typeof SharedArrayBuffer), 'undefined');

    const system = generate('katsura9');
    assert.equal(await page.evaluate(async (text) => (await groebner(text, { threads: 2 })).degree, system), 256);
    assert((await page.evaluate(() => globalThis.results)) > 0, 'no worker finished a task');

    const inOwnWorker = (text) =>
      new Promise((resolve, reject) => {
        const worker = Object.assign(startOwnWorker(), { onmessage: ({ data }) => resolve(data), onerror: reject });
        worker.postMessage(text);
      });
    assert.equal(await page.evaluate(inOwnWorker, generate('katsura8')), 128);

    // Its first prime alone takes minutes, in one call of the kernel.
    await page.reload();
    await page.waitForFunction(() => globalThis.groebner);
    const started = page.waitForEvent('worker');
    const compute = (text) => {
      globalThis.controller = new AbortController();
      return groebner(text, { threads: 1, signal: globalThis.controller.signal }).catch(({ name }) => name);
    };
    const outcome = page.evaluate(compute, generate('cyclic10'));
    const closed = (await started).waitForEvent('close');
    await page.evaluate(() => globalThis.controller.abort());
    await closed;
    assert.equal(await outcome, 'AbortError');
  } finally {
    await page.close();
    await server.close();
  }
}

/** With no configuration and no headers, it computes on workers and can be cancelled, in development and when built. */
export async function useWithVite(folder) {
  for (const [name, text] of Object.entries(app)) writeFileSync(join(folder, name), text);
  const address = { host: '127.0.0.1', port: 0 };
  const settings = { root: folder, configFile: false, logLevel: 'error', server: address, preview: address };
  const browser = await launchChromium();
  try {
    await tryApp(browser, await (await createServer(settings)).listen());
    await build(settings);
    await tryApp(browser, await preview(settings));
  } finally {
    await browser.close();
  }
}
