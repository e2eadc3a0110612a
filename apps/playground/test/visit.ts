// The built page in a real browser: `npm test` builds it first.
import { readFileSync } from 'node:fs';
import type { BrowserContextOptions } from 'playwright-core';
import { launchChromium } from '../../../scripts/chromium.mjs';
import { servePlayground } from '../../../scripts/serve.mjs';

export const patience = { timeout: 100_000 };

/** A figure leaves out what takes too long, which a busy machine must not decide. */
const NO_TIME_LIMIT = 'AbortSignal.timeout = () => new AbortController().signal;';

/** Opens the playground. `complaints` gathers the page's errors, and `prelude` runs in each engine before its script. */
export async function visit(options: BrowserContextOptions) {
  const [server, browser] = await Promise.all([servePlayground(), launchChromium()]);
  const page = await (await browser.newContext(options)).newPage();
  const visited = {
    page,
    url: server.url,
    complaints: [],
    prelude: '',
    close: () => Promise.all([browser.close(), server.close()]),
    status: (text) => page.locator('#status', { hasText: text }).waitFor(),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    formulas: (selector) => page.locator(`${selector} annotation`).allTextContents(),
    async open(question) {
      await page.goto(`${server.url}#${new URLSearchParams(question)}`);
      await page.waitForFunction((text) => document.getElementById('input').value === text, question.input);
    },
  };
  page.setDefaultTimeout(patience.timeout);
  await page.route('**/engine.js', (route) => {
    const script = readFileSync(new URL('../dist/engine.js', import.meta.url), 'utf8');
    return route.fulfill({ body: `${NO_TIME_LIMIT}${visited.prelude}\n${script}`, contentType: 'text/javascript' });
  });
  page.on('pageerror', (error) => visited.complaints.push(error));
  page.on('console', (message) => message.type() === 'error' && visited.complaints.push(message.text()));
  await page.goto(server.url);
  return visited;
}
