// Computes the basis of a file in the playground. The time is from opening a link to the end of the download.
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
  // A new browser is busy with itself at first.
  await page.waitForTimeout(2000);
  const start = performance.now();
  await page.goto(`${server.url}#${new URLSearchParams({ input: readFileSync(file, 'utf8') })}`, {
    waitUntil: 'commit',
  });
  const downloaded = page.waitForEvent('download');
  await page.evaluate(downloadWhenDone);
  await (await downloaded).saveAs(output);
  console.log(`seconds: ${(performance.now() - start) / 1000}`);
} finally {
  await Promise.all([browser.close(), server.close()]);
}

/** Runs in the page. Playwright's own waiting looks only every half second. */
function downloadWhenDone() {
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
