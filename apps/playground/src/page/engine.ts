import type { Progress } from '@modlift/modular';
import type { ProgressReport } from 'modlift/internal';
import type { Call, Failure, Found, Message, Service } from '../protocol';

/** The worker for one question. Stopping it also stops the workers that it started. */
export class Engine {
  onProgress: (event: Progress) => void = () => {};
  onActivity: (activity: ProgressReport['activity']) => void = () => {};
  onFound: (found: Found) => void = () => {};
  private readonly worker: Worker = new Worker(new URL('engine.js', import.meta.url), { name: 'engine' });
  private readonly calls: Map<number, { resolve(value: unknown): void; reject(failure: Failure): void }> = new Map();
  private nextId = 0;
  private broken: Failure | undefined;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if ('progress' in data) return this.onProgress(data.progress);
      if ('activity' in data) return this.onActivity(data.activity);
      if ('found' in data) return this.onFound(data.found);
      const call = this.calls.get(data.id);
      this.calls.delete(data.id);
      return 'failure' in data ? call?.reject(data.failure) : call?.resolve(data.value);
    };
    this.worker.onerror = ({ message }) => {
      this.broken = { message: `the engine could not run: ${message ?? 'its script did not load'}` };
      for (const call of this.calls.values()) call.reject(this.broken);
    };
  }

  /** A call rejects with a `Failure`. Once the engine is stopped none settles, so no old answer reaches the page. */
  call<Method extends keyof Service>(
    method: Method,
    ...[argument]: Parameters<Service[Method]>
  ): ReturnType<Service[Method]> {
    const id = this.nextId++;
    this.worker.postMessage({ id, method, argument } satisfies Call);
    return new Promise((resolve, reject) =>
      this.broken ? reject(this.broken) : this.calls.set(id, { resolve, reject }),
    ) as ReturnType<Service[Method]>;
  }

  stop(): void {
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
  }
}
