// The system's own Chromium, for the tests and the benchmark. No browser is downloaded.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser's program, or undefined if there is none. The variable CHROMIUM overrides the search of PATH. */
const chromiumPath = (
  process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
).find(existsSync);

/** Whether something that needs the browser can run. If not, this says so, or throws when CI is true. */
export function hasChromium(what) {
  if (chromiumPath) return true;
  const advice = 'Chromium was not found. Install it (apt-get install chromium), or set CHROMIUM to its path.';
  if (process.env.CI === 'true') throw new Error(`Cannot run ${what}: ${advice}`);
  process.stderr.write(`Skipping ${what}: ${advice}\n`);
  return false;
}

/** Starts a headless browser that can reach only 127.0.0.1. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const args = ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath: chromiumPath, args });
}
