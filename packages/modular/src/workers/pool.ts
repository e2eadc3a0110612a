import type { ActivityListener } from '../activity';
import type { WorkerPool, WorkerReply, WorkerRequest } from './protocol';

/** One worker of a pool, which is asked one thing at a time. */
export interface PoolWorker {
  /** If the answer rejects, the worker is stopped and replaced. */
  ask(request: WorkerRequest, onActivity?: ActivityListener): Promise<WorkerReply>;
  /** Stopping never rejects. */
  stop(): Promise<void> | void;
}

interface Order {
  readonly request: WorkerRequest;
  readonly onActivity?: ActivityListener;
  resolve(reply: WorkerReply): void;
  reject(reason: unknown): void;
}

/** A fixed number of threads of any kind, and the requests that wait for one. */
export class FixedPool implements WorkerPool {
  readonly sharesMemory = true;
  /** Each worker, with the order that it is busy with. */
  private readonly workers: Map<PoolWorker, Order | undefined> = new Map();
  private readonly waiting: Set<Order> = new Set();
  private readonly memoryIds: WeakMap<PoolWorker, number> = new WeakMap();
  private isClosed = false;
  private growth: ReturnType<typeof setTimeout> | undefined;

  /**
   * A worker that cannot start says so by throwing from `startWorker`, or by calling `fail` later.
   * `wanted` workers start at once, and the others after the first request.
   */
  constructor(
    private readonly startWorker: (fail: (cause: unknown) => void) => PoolWorker,
    private readonly size: number,
    private readonly giveUp: (cause: unknown) => void,
    private wanted: number = size,
  ) {
    this.dispatch();
  }

  get nextMemoryId(): number | undefined {
    const worker = this.workerWith(undefined);
    return worker && this.memoryIds.get(worker);
  }

  send(request: WorkerRequest, kill: AbortSignal, onActivity?: ActivityListener): Promise<WorkerReply> {
    return new Promise((resolve, reject) => {
      const order = { request, onActivity, resolve, reject };
      kill.addEventListener('abort', () => this.withdraw(order));
      this.waiting.add(order);
      if (this.isClosed) void this.close();
      else this.dispatch();
      this.growth ??= this.growLater();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.growth);
    for (const order of [...this.workers.values(), ...this.waiting]) {
      order?.reject(new Error('the workers were stopped'));
    }
    const stopping = Array.from(this.workers.keys(), (worker) => worker.stop());
    this.workers.clear();
    this.waiting.clear();
    await Promise.all(stopping);
  }

  /** Starting a worker holds up this thread, so requests and answers get their turn before each. */
  private growLater(): ReturnType<typeof setTimeout> | undefined {
    if (this.isClosed || this.wanted >= this.size) return undefined;
    return setTimeout(() => {
      this.wanted++;
      this.dispatch();
      this.growth = this.growLater();
    });
  }

  private dispatch(): void {
    try {
      while (this.workers.size < this.wanted) this.start();
    } catch (cause) {
      this.fail(cause);
    }
    for (const order of this.waiting) {
      const worker = this.workerWith(undefined);
      if (!worker) return;
      this.waiting.delete(order);
      void this.serve(order, worker);
    }
  }

  private start(): void {
    const worker: PoolWorker = this.startWorker((cause) => this.workers.has(worker) && this.fail(cause));
    this.workers.set(worker, undefined);
  }

  private async serve(order: Order, worker: PoolWorker): Promise<void> {
    this.workers.set(worker, order);
    const { team, helps } = order.request;
    if (team && !helps) this.memoryIds.set(worker, team.memoryId);
    try {
      order.resolve(await worker.ask(order.request, order.onActivity));
    } catch (error) {
      order.reject(error);
      return this.replace(worker);
    }
    if (!this.workers.delete(worker)) return;
    // To the back of the line: the first requests carry the shared input, and each worker should get one.
    this.workers.set(worker, undefined);
    this.dispatch();
  }

  private workerWith(order: Order | undefined): PoolWorker | undefined {
    return [...this.workers].find(([, current]) => current === order)?.[0];
  }

  /** Ending its worker is the only way to reach a task that does not poll, or has no shared memory. */
  private withdraw(order: Order): void {
    order.resolve({ status: 'cancelled' });
    this.waiting.delete(order);
    const worker = this.workerWith(order);
    if (worker) this.replace(worker);
  }

  private replace(worker: PoolWorker): void {
    if (!this.workers.delete(worker)) return;
    void worker.stop();
    this.dispatch();
  }

  private fail(cause: unknown): void {
    void this.close();
    this.giveUp(cause);
  }
}
