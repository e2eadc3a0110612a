import { findBrowser } from './browsers.mjs';

const { path, canRun } = findBrowser('Chromium', ['chromium', 'chromium-browser', 'google-chrome']);

/** Whether something that needs the browser can run. If not, this says so, or throws when CI is true. */
export const hasChromium = canRun;

/** Starts a headless browser that can reach only 127.0.0.1. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const args = ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath: path, args });
}
