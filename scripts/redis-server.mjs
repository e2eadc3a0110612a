// A redis-server of one's own for a test or a benchmark: on 127.0.0.1, at a free port, with nothing kept on disk.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Whether tests that need Redis can run. If not, it says that they are skipped, or fails them when CI is true. */
export function hasRedis() {
  if (spawnSync('redis-server', ['--version']).status === 0) return true;
  if (process.env.CI === 'true') throw new Error('redis-server is not installed, and CI must run the cluster tests');
  process.stderr.write('Skipping the cluster tests: redis-server is not installed (apt-get install redis-server).\n');
  return false;
}

/** A port of 127.0.0.1 at which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * `stop` kills it, `start` brings it back empty, and `signal` can freeze it.
 * With `tls`, the files of a certificate and a key, it speaks only TLS.
 */
export async function startRedis({ flags = [], tls } = {}) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'modlift-redis-'));
  const listening = tls
    ? [
        '--port',
        0,
        '--tls-port',
        port,
        '--tls-auth-clients',
        'no',
        '--tls-cert-file',
        tls.cert,
        '--tls-key-file',
        tls.key,
      ]
    : ['--port', port];
  let child;
  const kill = () => child.kill('SIGKILL');

  function start() {
    child = spawn('redis-server', ['--bind', '127.0.0.1', ...listening, '--save', '', '--dir', folder, ...flags]);
    let log = '';
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
      child.stdout.on('data', (text) => {
        log += text;
        if (/Ready to accept/i.test(log)) resolve();
      });
    });
  }

  async function stop() {
    if (child.exitCode === null && child.signalCode === null) await Promise.all([once(child, 'exit'), kill()]);
  }

  process.on('exit', kill);
  await start();
  return {
    port,
    url: `${tls ? 'rediss' : 'redis'}://127.0.0.1:${port}`,
    start,
    stop,
    signal: (name) => child.kill(name),
    async close() {
      await stop();
      process.off('exit', kill);
      rmSync(folder, { recursive: true });
    },
  };
}
