// modlift with a checkpoint and on a cluster, as programs in the manner of programs.mjs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { startRedis } from '../scripts/redis-server.mjs';
import { modlift } from './programs.mjs';

/** Each run begins with an empty folder. */
export const withCheckpoint = {
  ...modlift('gb'),
  label: 'modlift --checkpoint',
  setUp({ scratch }) {
    const folder = mkdtempSync(join(scratch, 'checkpoint-'));
    return { flags: ['--checkpoint', folder], tearDown: () => rmSync(folder, { recursive: true }) };
  },
};

/** Gives the function that stops the worker, once that is ready. */
async function startWorker(cli, url) {
  const child = spawn(process.execPath, [cli, 'worker', '--redis', url, '--threads', '1']);
  const kill = () => child.kill();
  const ended = once(child, 'exit').then(() => process.off('exit', kill));
  process.on('exit', kill);
  const [said] = await once(child.stderr, 'data');
  if (!/is ready/.test(said)) throw new Error(`a worker did not start: ${said}`);
  return () => Promise.all([kill(), ended]);
}

/** Each run gets a new server and new workers, which wait for it. The memory is that of the main process. */
export const onTwoWorkers = {
  ...modlift('gb', '--threads', '2'),
  label: 'modlift --redis',
  async setUp({ cli }) {
    const server = await startRedis();
    const stops = await Promise.all([startWorker(cli, server.url), startWorker(cli, server.url)]);
    const tearDown = () => Promise.all(stops.map((stop) => stop())).then(server.close);
    return { flags: ['--redis', server.url], tearDown };
  },
};
