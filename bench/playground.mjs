// Computes the basis of a file in the playground. The time is from pressing Compute to the end of the download.
import { readFileSync } from 'node:fs';
import { launchChromium } from '../scripts/chromium.mjs';
import { servePlayground } from '../scripts/serve.mjs';
import { turbo } from '../scripts/workspace.mjs';

const [file, output] = process.argv.slice(2);
turbo('build', '--filter=@modlift/playground');
const [server, browser] = await Promise.all([servePlayground(), launchChromium()]);
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.goto(`${server.url}#input=1`);
  await page.locator('#status', { hasText: 'Done' }).waitFor();
  await page.fill('#input', readFileSync(file, 'utf8'));
  // A new browser is busy with itself at first. Each run has new workers, so no code is warm.
  await page.waitForTimeout(2000);
  const downloaded = page.waitForEvent('download');
  const start = performance.now();
  await page.evaluate(computeAndDownload);
  await (await downloaded).saveAs(output);
  console.log(`seconds: ${(performance.now() - start) / 1000}`);
} finally {
  await Promise.all([browser.close(), server.close()]);
}

/** Runs in the page. Playwright's own waiting looks only every half second. */
function computeAndDownload() {
  document.getElementById('compute').click();
  return new Promise((resolve, reject) => {
    const timer = setInterval(() => {
      const failure = document.getElementById('failure')?.textContent;
      const button = [...document.querySelectorAll('#result button')].find(
        ({ textContent }) => textContent === 'Download',
      );
      if (failure) reject(new Error(failure));
      if (!button) return;
      clearInterval(timer);
      resolve(button.click());
    }, 5);
  });
}
