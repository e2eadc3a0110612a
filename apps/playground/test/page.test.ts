import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { hasChromium } from '../../../scripts/chromium.mjs';
import { hurryClock } from '../../../scripts/clock.mjs';
import { example, modlift } from '../../cli/test/program';
import { patience, visit } from './visit';

describe.runIf(hasChromium("the playground's tests in a browser"))('the playground', () => {
  let visited: Awaited<ReturnType<typeof visit>>;
  let page: Page;

  beforeAll(async () => {
    visited = await visit({ permissions: ['clipboard-read', 'clipboard-write'] });
    page = visited.page;
  });
  afterEach(() => expect(visited.complaints.splice(0)).toEqual([]));
  afterAll(() => visited?.close());

  const open = (question) => visited.open(question);
  const status = (text) => visited.status(text);
  const press = (name) => visited.press(name);
  const formulas = (selector) => visited.formulas(selector);
  const primeWorkers = () => page.workers().filter((worker) => worker.url().startsWith('blob:'));

  /** Has a statement run in each engine of this test. Leaving the page ends the engine that was started ahead. */
  async function setPrelude(statement) {
    visited.prelude = statement;
    onTestFinished(async () => {
      visited.prelude = '';
      await page.goto('about:blank');
    });
    await page.goto('about:blank');
  }

  async function copied(name) {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    // The button says so only for a moment, which a look from outside the page could miss.
    await page.getByRole('button', { name, exact: true }).evaluate((button) => {
      globalThis.isCopied = false;
      const look = () => (globalThis.isCopied ||= button.textContent === 'Copied');
      new MutationObserver(look).observe(button, { childList: true });
    });
    await press(name);
    await page.waitForFunction(() => globalThis.isCopied);
    return page.evaluate(() => navigator.clipboard.readText());
  }

  test('solves a system by keyboard alone, and draws it', async () => {
    await open({ input: 'x' });
    await status('Done');
    await page.focus('#input');
    await page.keyboard.press('Control+A');
    await page.keyboard.type('x^2 + y^2 = 5\nx y = 2');
    for (const key of ['Tab', 'Tab', 'ArrowRight', 'Control+Enter']) await page.keyboard.press(key);
    await page.locator('.plot .curve').nth(1).waitFor();
    await page.locator('tbody tr').nth(3).waitFor();
    expect(await formulas('tbody .scrolls')).toEqual(['-2', '-1', '-1', '-2', '1', '2', '2', '1']);
    expect(await page.locator('.plot .point').allTextContents()).toEqual(['(−2, −1)', '(−1, −2)', '(1, 2)', '(2, 1)']);

    const place = async () => Number(await page.locator('.plot .point').first().getAttribute('cx'));
    const before = await place();
    await page.locator('.plot > svg').press('ArrowRight');
    expect(await place()).toBeCloseTo(before - 48);
  });

  test('copies what the command line writes, and a link that brings the question back', async () => {
    const input = 'x^2*(x-1), y^2-2';
    await open({ operation: 'decompose', order: 'lex', prove: 'on', input });
    await page.getByRole('radio', { name: 'Singular' }).check();
    const { stdout } = await modlift(['decompose', '-', '--order', 'lex', '--prove', '--format', 'singular'], input);
    expect(await copied('Copy')).toBe(stdout);
    await expect.poll(() => page.textContent('#result pre'), patience).toBe(stdout);

    await page.getByRole('button', { name: 'Copy', exact: true }).waitFor();
    const link = await copied('Copy link');
    await page.goto('about:blank');
    await page.goto(link);
    await status('Done');
    expect(await page.inputValue('#input')).toBe(input);
    expect(await page.textContent('#result')).toMatch(/Primary decomposition.*, lex.*2 components.*proved/);
  });

  test('computes cyclic7 on workers, shortens it, and downloads the basis of the command line', async () => {
    await setPrelude(hurryClock);
    const started = page.waitForEvent('worker', (worker) => worker.url().startsWith('blob:'));
    await open({ input: readFileSync(example('cyclic7.sing'), 'utf8') });
    await started;
    await status('Done');
    expect(await page.textContent('.notice')).toMatch(/shortened/);
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
    const { stdout } = await modlift(['gb', example('cyclic7.sing')]);
    expect(stdout).toContain('degree: 924');
    expect(readFileSync(await download.path(), 'utf8') === stdout).toBe(true);
  });

  test('takes typing during a long run, and Cancel ends its workers', async () => {
    await expect.poll(primeWorkers, patience).toEqual([]);
    await open({ input: generate('cyclic10') });
    await expect.poll(primeWorkers, patience).not.toEqual([]);
    await page.locator('#progress', { hasText: /[1-9]\d*\.\d s/ }).waitFor();
    await page.fill('#input', '2x = 1');
    await press('Cancel');
    await status('Cancelled');
    await expect.poll(primeWorkers, patience).toEqual([]);
    await press('Compute');
    await status('Done');
    await expect.poll(() => formulas('.typeset'), patience).toEqual(['g_{1} =', 'x', '{} - \\frac{1}{2}']);
  });

  test('shows how far a basis over a prime field has come', async () => {
    await open({ input: generate('cyclic10').replace(/(ring \w+ = )0/, (_, head) => `${head}32003`) });
    await page.locator('#progress', { hasText: /computing the basis · degree \d+ · \d+ pairs left/ }).waitFor();
    await press('Cancel');
    await status('Cancelled');
  });

  test('draws components in their own colours under their names, and a link keeps the choice', async () => {
    await open({ operation: 'decompose', input: 'x^2 y, x y^2' });
    await page.locator('.plot .curve').nth(1).waitFor({ state: 'attached' });
    const strokes = (selector) => page.$$eval(selector, (all) => all.map((node) => getComputedStyle(node).stroke));
    expect(new Set(await strokes('.plot .curve')).size).toBe(2);
    expect(await strokes('figcaption .curve')).toEqual(await strokes('.plot .curve'));
    expect((await page.locator('.plot .component').allTextContents()).sort()).toEqual(['P1', 'P2', 'P3']);
    expect(await page.locator('.plot .embedded').allTextContents()).toEqual(['(0, 0)']);

    await page.getByLabel('Find').selectOption('irreducible');
    await press('Compute');
    await page.locator('#result', { hasText: 'Irreducible components' }).waitFor();
    await page.reload();
    await status('Done');
    expect(await page.textContent('#result')).toMatch(/^Irreducible components.*2 components/);
  });

  test('shows components as they are found, and lists them as incomplete after Cancel', async () => {
    // The only minimal prime is found at once, and the cyclic 10-roots embedded in it are out of reach.
    const cyclic = generate('cyclic10')
      .split('ideal I =')[1]
      .match(/[^\s,;]+/g);
    await open({ operation: 'decompose', input: ['(t - u)^2', ...cyclic.map((f) => `(t - u)*(${f})`)].join('\n') });
    await page.locator('#progress .found', { hasText: 'dimension 11, degree 1' }).waitFor();
    await press('Cancel');
    await status('Cancelled');
    expect(await page.textContent('.facts')).toContain('incomplete');
    await expect.poll(() => formulas('.typeset'), patience).toEqual(['P_{1} =', '\\langle', 't', '{} - u\\rangle']);
    expect(await page.locator('#progress .found').count()).toBe(0);
  });

  test('explains "probable", links to the manual, and proves the answer on request', async () => {
    await open({ operation: 'solve', input: 'x^2 = y, x + y = 1' });
    await status('Done');
    expect(await page.isVisible('#certainty')).toBe(false);
    await press('probable: what this means');
    expect(await page.innerText('#certainty')).toMatch(/random choices.*has not been proved/);

    const [manual] = await Promise.all([page.waitForEvent('popup'), page.click('#certainty a')]);
    expect(await manual.textContent('article')).toContain('probable');
    await manual.close();

    await press('Prove it');
    await page.locator('.verdict.proved').waitFor();
    expect(page.url()).toContain('prove=on');
  });

  test('offers to finish families that ran out of time', async () => {
    // To the engine, a second passes between any two looks at the clock.
    await setPrelude('{ let time = 0; performance.now = () => (time += 1000); }');
    await open({ operation: 'solve', input: 'x + y = 1' });
    await status('Done');
    expect(await page.textContent('#result')).toContain('left undone (“Families in full” finds them)');
    await press('Find the families in full');
    await expect.poll(() => formulas('.typeset'), patience).toContain('x = 1 - y');
    expect(await page.locator('.finish').count()).toBe(0);
  });

  test('takes a second ideal, marks a fault in it, and copies what the command line writes', async () => {
    const markup = '<b id="made">';
    await open({ operation: 'saturate', input: 'x^2*(y-1)', second: `x + ${markup}` });
    await status('error');
    expect(await page.textContent('#failure')).toMatch(/^Line 1, column 5 in J/);
    expect(await page.textContent('#second-backdrop')).toContain(markup);
    expect(await page.locator('#backdrop mark, #made').count()).toBe(0);

    await page.getByLabel('Ideal J').fill('x');
    await press('Compute');
    await status('Done');
    const { stdout } = await modlift(['saturate', 'x^2*(y-1)', 'x']);
    expect(stdout).toContain('\ny-1\n');
    expect(await copied('Copy')).toBe(stdout);
  });

  test('marks a bad prime', async () => {
    await open({ input: 'x/7 = 1, y = z', firstPrimes: '7, 32003' });
    await status('Done');
    expect(await page.locator('#progress .bad').allTextContents()).toEqual(['7']);
    expect(await page.locator('#progress .used').allTextContents()).toContain('32003');
  });

  test('shows an error at its place, and keeps the text', async () => {
    const input = 'x + y\n(* 𝔸 *) 1 + xy = 2';
    await open({ input });
    await status('error');
    expect(await page.textContent('#failure')).toMatch(/^Line 2, column 13: "xy" may be.*“Variables”/);
    expect(await page.textContent('#backdrop mark')).toBe('xy');
    expect(await page.$eval('#input', (node) => [node.value, node.selectionStart])).toEqual([
      input,
      input.indexOf('xy'),
    ]);
  });

  test('does not mark the system for a fault in another field', async () => {
    await open({ input: 'x^2 + a*x + 1', minimalPolynomial: 'a^2 + )' });
    await status('error');
    expect(await page.textContent('#failure')).toMatch(/minimal polynomial/);
    expect(await page.locator('#backdrop mark').count()).toBe(0);
  });

  test('shows markup from a link as text', async () => {
    const markup = '<b id="made">bold</b>';
    await open({ input: `x + 1 # ${markup}\n${markup}`, operation: markup });
    await status('error');
    expect(await page.textContent('#backdrop')).toContain(markup);
    await open({ input: 'x + 2', order: markup });
    await status('error');
    expect(await page.textContent('#failure')).toContain('<b id=');
    expect(await page.locator('#made').count()).toBe(0);
  });

  test("draws a curve with its singular points and an adjoint, within a phone's width and in the dark", async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.setViewportSize({ width: 320, height: 640 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.selectOption('#examples', 'A Chebyshev curve');
    await page.locator('.plot .adjoint').waitFor();
    expect(await page.locator('.plot .point').count()).toBe(10);
    expect(await page.textContent('.facts')).toContain('genus 0');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(await background()).not.toBe(light);
    await page.goBack();
    await expect.poll(() => page.inputValue('#input'), patience).toBe('x + 2');
  });
});
