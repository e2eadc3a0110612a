// The system's own Firefox, without a driver: the page posts its result to the server that it came from.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findBrowser } from './browsers.mjs';

const firefox = findBrowser('Firefox', ['firefox-esr', 'firefox']);

/** Whether something that needs the browser can run. If not, this says so, or throws when CI is true. */
export const hasFirefox = firefox.canRun;

/** No traffic but the page's own, and no limit on the time that a script takes. */
const preferences = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'browser.search.update': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

const start = `import('/main.js')
  .then((main) => main.default())
  .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error?.stack }))
  .then((outcome) => fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) }));`;

function serve(script, headers) {
  const files = {
    '/': ['text/html', '<!doctype html><title>check</title><script src="/start.js"></script>'],
    '/start.js': ['text/javascript', start],
    '/main.js': ['text/javascript', script],
  };
  const server = createServer(async (request, response) => {
    if (request.url === '/outcome') server.emit('outcome', JSON.parse(await text(request)));
    const [type, body] = files[request.url] ?? ['text/plain', ''];
    response.writeHead(200, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  return server.listen(0, '127.0.0.1');
}

/** Runs a module in a page with these headers, and gives what its default export returns, by way of JSON. */
export async function runInFirefox(script, headers = {}) {
  const server = serve(script, headers);
  await once(server, 'listening');
  const profile = mkdtempSync(join(tmpdir(), 'modlift-firefox-'));
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const args = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${server.address().port}/`];
  // Firefox heeds the preference for its remote settings only with the second variable.
  const env = { ...process.env, HOME: profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' };
  const browser = spawn(firefox.path, args, { env, stdio: 'ignore', timeout: 600_000 });
  const ended = once(browser, 'exit').then(() => [{ error: 'Firefox ended before the page gave a result' }]);
  try {
    const [{ value, error }] = await Promise.race([once(server, 'outcome'), ended]);
    if (error) throw new Error(error);
    return value;
  } finally {
    browser.kill();
    server.close();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
