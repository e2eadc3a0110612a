import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const hasGnuTime = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0;

/** The peak so far in kB, where there is a /proc. */
function peakOf(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  } catch {
    return undefined;
  }
}

/**
 * Runs a command to its end or for `limit` seconds. Gives its `seconds`, the peak `megabytes` of its largest process
 * if that can be found out, and a `status`: done, timeout or failed.
 */
export async function measure(command, limit) {
  const [program, ...args] = hasGnuTime ? ['/usr/bin/time', '-f', '\npeak %M', ...command] : command;
  const start = performance.now();
  // In a group of its own, so that the processes which it forks can be stopped with it.
  const child = spawn(program, args, { detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = () => {
    try {
      process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  let said = '';
  let kilobytes;
  let timedOut = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (said = (said + data).slice(-2000)));
  const watch = hasGnuTime ? undefined : setInterval(() => (kilobytes = peakOf(child.pid) ?? kilobytes), 50);
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, limit * 1000);
  process.on('exit', stop);
  const closed = once(child, 'close');
  const [code] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  clearTimeout(timer);
  clearInterval(watch);
  process.off('exit', stop);
  stop();
  await closed;
  if (timedOut) return { status: 'timeout', seconds: limit };
  if (code !== 0) return { status: 'failed', message: said.trim() };
  kilobytes ??= /\npeak (\d+)/.exec(said)?.[1];
  return {
    status: 'done',
    seconds,
    megabytes: kilobytes && Math.round(kilobytes / 1024),
    message: said.replace(/\npeak \d+/, '').trim() || undefined,
  };
}
