import { once } from 'node:events';
import { startWorker } from '@modlift/cluster';
import type { Command } from 'commander';
import { checkThreads, meetingPlace, openExecutor, tasks } from 'modlift/internal';
import { warn } from '../failure';
import { addThreadsOption } from '../options';

export function configure(command: Command): void {
  command.requiredOption(
    '--redis <url>',
    'the Redis server of the runs to serve: redis://host:port, or rediss://… for TLS',
  );
  addThreadsOption(command);
  command.action(async ({ redis, threads }: { redis: string; threads?: number }) => {
    checkThreads(threads);
    const controller = new AbortController();
    const { signal } = controller;
    for (const [name, status] of [
      ['SIGINT', 130],
      ['SIGTERM', 0],
    ] as const) {
      process.on(name, () => controller.abort(status));
    }
    const stopped = once(signal, 'abort');
    // A worker outlives the reader of its log.
    process.stderr.on('error', () => {});
    const onStatus = (message: string): void => void process.stderr.write(`modlift: ${message}\n`);
    // This thread must stay free to renew the locks of the jobs.
    const executor = openExecutor(threads, { headStart: 0, onWarning: warn });
    const starting = startWorker({ ...meetingPlace(redis), tasks, executor, onStatus, onWarning: warn });
    const worker = await Promise.race([starting, stopped.then(() => undefined)]);
    await stopped;
    await worker?.close();
    process.exit(signal.reason);
  });
}
