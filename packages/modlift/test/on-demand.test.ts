import { once } from 'node:events';
import { beforeEach, expect, test, vi } from 'vitest';

let runtime: typeof import('../src/on-demand.browser');
let pages = 0;

/** Each test has the state of a new page. */
beforeEach(async () => {
  runtime = await import(/* @vite-ignore */ `../src/on-demand.browser.ts?page=${pages++}`);
});

/** Calls a function whose whole path has the rare variable `rare`. `paths` lists those on which it ran. */
function callOf(work, options = {}) {
  const paths: string[] = [];
  const entry = (path, rareCode) => async () => ({
    rareCode,
    solve: async (_, own) => {
      paths.push(path);
      return work(own, path);
    },
  });
  const result = runtime.callByFirstPath('solve', ['', options], entry('whole', { rare: 7 }), entry('first', {}));
  return { paths, result };
}

const importWorkers = () => runtime.leaveFirstPath(Promise.resolve({ rareCode: {} }));

test('a call that misses nothing runs once, on the first path', async () => {
  const { paths, result } = callOf(() => 1);
  expect([await result, paths]).toEqual([1, ['first']]);
});

test('neither the result nor the progress of an attempt that caught its miss gets out', async () => {
  const onProgress = vi.fn();
  const work = (own, path) => {
    own.onProgress(path);
    try {
      return runtime.need('rare');
    } catch {
      return 'wrong';
    }
  };
  expect(await callOf(work, { onProgress }).result).toBe(7);
  expect(onProgress.mock.calls).toEqual([['whole']]);
});

test('an attempt that reaches the workers reports its progress from then on, and misses nothing', async () => {
  const onProgress = vi.fn();
  const work = async (own) => {
    own.onProgress('early');
    await importWorkers();
    own.onProgress('late');
    return [runtime.need('rare'), onProgress.mock.calls.flat()];
  };
  const { paths, result } = callOf(work, { onProgress });
  expect([await result, paths]).toEqual([[7, ['early', 'late']], ['first']]);
});

test('no attempt begins once another function has fetched the workers', async () => {
  const before = callOf((_, path) => path);
  await importWorkers();
  expect([await before.result, await callOf((_, path) => path).result]).toEqual(['whole', 'whole']);
});

test("an attempt that another's miss has voided is ended before its long work", async () => {
  const long = callOf(async ({ signal }, path) => {
    if (path === 'whole') return 'done';
    await missing.result;
    await importWorkers();
    paths.push(signal.aborted ? 'ended' : 'worked in vain');
    signal.throwIfAborted();
  });
  const missing = callOf(() => runtime.need('rare'));
  const { paths } = long;
  expect([await long.result, paths]).toEqual(['done', ['first', 'ended', 'whole']]);
});

test("a listener's error fails its own call, and not the import that released the progress", async () => {
  const onProgress = () => {
    throw new Error('of the listener');
  };
  let imported: Promise<unknown>;
  const work = async (own) => {
    own.onProgress('early');
    imported = importWorkers();
    await once(own.signal, 'abort');
    throw own.signal.reason;
  };
  await expect(callOf(work, { onProgress }).result).rejects.toThrow('of the listener');
  expect(await imported).toEqual({ rareCode: {} });
});

test("the caller's signal ends an attempt, with its reason", async () => {
  const controller = new AbortController();
  const work = ({ signal }) => {
    controller.abort('enough');
    reasons.push(signal.reason);
    signal.throwIfAborted();
  };
  const reasons: unknown[] = [];
  await expect(callOf(work, { signal: controller.signal }).result).rejects.toBe('enough');
  expect(reasons).toEqual(['enough']);
});

test.each([{ store: {} }, { executor: {} }, { signal: AbortSignal.abort() }, null, 30])(
  'the options %j go to the whole path at once',
  async (options) => {
    const { paths, result } = callOf((own) => ({ own }), options);
    expect([await result, paths]).toEqual([{ own: options }, ['whole']]);
  },
);
