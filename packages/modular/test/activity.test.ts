import { expect, test } from 'vitest';
import { createInlineExecutor, Run } from '../src';

test('a task in the calling thread tells of its activity, and the run of its end', async () => {
  const heard = [];
  const task = {
    name: 'until heard',
    run(_shared, _args, poll) {
      while (heard.length === 0) poll(() => ({ phase: 'ordering' }));
    },
  };
  const run = Run.of({ executor: createInlineExecutor(), onActivity: (activity) => heard.push(activity) });
  await run.withOwnImages().execute('stage', task, {}, null);
  expect(heard).toEqual([{ phase: 'ordering' }, undefined]);
});

test('of several tasks one is heard at a time, until it ends or fails', async () => {
  const [heard, tasks] = [[], []];
  const executor = {
    concurrency: 2,
    run: (_task, _shared, _args, _signal, tell) => new Promise((end, fail) => tasks.push({ tell, end, fail })),
  };
  const run = Run.of({ executor, onActivity: (activity) => heard.push(activity?.degree) });
  const [first, second] = [0, 1].map(() => run.execute('stage', { name: '', run() {} }, {}, null));
  const tell = (index, degree) => tasks[index].tell({ phase: 'pairs', degree, pairs: 1 });
  tell(1, 10);
  tell(0, 20);
  tell(1, 11);
  tasks[1].fail(new Error('enough'));
  await expect(second).rejects.toThrow('enough');
  tell(0, 21);
  tasks[0].end();
  await first;
  expect(heard).toEqual([10, 11, undefined, 21, undefined]);
});
