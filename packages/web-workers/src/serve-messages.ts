import type { Task, WorkerReply, WorkerRequest } from '@modlift/modular';
import { serveReporting } from '@modlift/modular/internal';

/** Makes the Web Worker that calls it answer the requests of `createWebWorkerExecutor`. */
export function serveMessages(tasks: readonly Task[]): void {
  const answer = serveReporting(tasks, (activity) => postMessage({ activity }));
  const fail = (message: string): void => postMessage({ status: 'failed', error: { message } } satisfies WorkerReply);
  addEventListener('messageerror', () => fail('a worker could not receive its task'));
  addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
    try {
      postMessage(answer(data));
    } catch (error) {
      fail(`the result of ${data.task} could not be sent: ${(error as Error).message}`);
    }
  });
}
