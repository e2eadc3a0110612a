import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { hasChromium } from '../../../scripts/chromium.mjs';
import { patience, visit } from './visit';

const viewport = { width: 375, height: 667 };

/** Runs in the page. The text of whatever lies beyond the edge of the result, or has to be scrolled sideways. */
function whatIsCut() {
  const result = document.getElementById('result');
  const { left, right } = result.getBoundingClientRect();
  const parts = [...result.querySelectorAll('.typeset, .solutions, .scrolls, td, p, button')];
  return parts
    .filter((part) => {
      const box = part.getBoundingClientRect();
      return box.width > 0 && (box.left < left || box.right > right || part.scrollWidth > part.clientWidth + 1);
    })
    .map((part) => part.textContent);
}

describe.runIf(hasChromium("the playground's tests at a phone's width"))('on a phone', () => {
  let visited: Awaited<ReturnType<typeof visit>>;

  beforeAll(async () => {
    visited = await visit({ viewport, isMobile: true, hasTouch: true });
  });
  afterEach(() => expect(visited.complaints.splice(0)).toEqual([]));
  afterAll(() => visited?.close());

  const topOf = (selector) => visited.page.$eval(selector, (node) => node.getBoundingClientRect().top);
  const pageWidth = () => visited.page.evaluate(() => document.documentElement.scrollWidth);
  const isAnswerInView = async () => {
    const top = await topOf('#result');
    return top >= 0 && top < viewport.height / 3;
  };

  test('the first view is the form, and Compute brings the answer into view', async () => {
    await visited.status('Done');
    expect(await topOf('header')).toBeGreaterThanOrEqual(0);
    expect(await topOf('#result')).toBeGreaterThan(viewport.height);
    await visited.page.fill('#input', 'x = 2');
    await visited.press('Compute');
    await expect.poll(() => visited.formulas('tbody .scrolls'), patience).toEqual(['2']);
    await expect.poll(isAnswerInView, patience).toBe(true);
  });

  test('a link opens at its answer, and each of many long values is whole and named', async () => {
    await visited.page.goto('about:blank');
    await visited.open({ operation: 'solve', complex: 'on', digits: '60', input: 'x^3 = 2, y = x^2, z = x + y' });
    await visited.page.locator('tbody tr').nth(2).waitFor();
    await expect.poll(isAnswerInView, patience).toBe(true);
    await expect.poll(() => visited.page.evaluate(whatIsCut), patience).toEqual([]);
    expect(await visited.formulas('tbody tr:first-child .name:visible')).toEqual(['x =', 'y =', 'z =']);
    expect(await pageWidth()).toBe(viewport.width);
  });

  test.each([
    ['A trefoil and an ellipse', 'tbody tr >> nth=5'],
    ['Katsura 6, an msolve file', 'tbody tr >> nth=15'],
    ['Inequalities', 'tbody tr >> nth=1'],
    ['Two circles, with parameters', '.formula >> nth=8'],
    ['A family with a parameter', '.line >> nth=1'],
    ['Hilbert series of the twisted cubic', '.formula'],
  ])('nothing of the example "%s" is cut', async (title, last) => {
    await visited.page.evaluate(() => scrollTo(0, 0));
    await visited.page.selectOption('#examples', title);
    await visited.page.locator(last).waitFor();
    await expect.poll(isAnswerInView, patience).toBe(true);
    await expect.poll(() => visited.page.evaluate(whatIsCut), patience).toEqual([]);
    expect(await pageWidth()).toBe(viewport.width);
  });

  test('the link to the manual leads to a page that fits', async () => {
    const link = visited.page.getByRole('link', { name: 'Manual', exact: true });
    await visited.page.goto(new URL(await link.getAttribute('href'), visited.url).href);
    expect(await visited.page.locator('article a[href^="docs/"]').count()).toBeGreaterThan(0);
    expect(await pageWidth()).toBe(viewport.width);
  });
});
