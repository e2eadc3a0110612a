import type { WorkerPool, WorkerReply, WorkerRequest } from '@modlift/modular';

interface Order {
  readonly request: WorkerRequest;
  resolve(reply: WorkerReply): void;
  reject(reason: unknown): void;
}

/** Web Workers that take one request at a time. */
export class WebWorkerPool implements WorkerPool {
  /** Each worker, with the order that it is busy with. */
  private readonly workers: Map<Worker, Order | undefined> = new Map();
  private readonly waiting: Set<Order> = new Set();
  /** No worker can run here, for instance because the page's security policy forbids it. */
  private unusable = false;

  constructor(
    private readonly createWorker: () => Worker,
    private readonly size: number,
  ) {
    this.dispatch();
  }

  send(request: WorkerRequest, kill: AbortSignal): Promise<WorkerReply> {
    if (this.unusable) return Promise.resolve({ status: 'unknown task' });
    return new Promise((resolve, reject) => {
      const order = { request, resolve, reject };
      kill.addEventListener('abort', () => this.withdraw(order));
      this.waiting.add(order);
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    for (const order of this.stopAll()) order.reject(new Error('the workers were stopped'));
  }

  private dispatch(): void {
    try {
      while (this.workers.size < this.size) this.start();
    } catch {
      this.giveUp();
    }
    for (const order of this.waiting) {
      const worker = this.workerWith(undefined);
      if (!worker) return;
      this.waiting.delete(order);
      try {
        worker.postMessage(order.request);
        this.workers.set(worker, order);
      } catch (error) {
        order.reject(error);
      }
    }
  }

  private workerWith(order: Order | undefined): Worker | undefined {
    return [...this.workers].find(([, current]) => current === order)?.[0];
  }

  private start(): void {
    const worker = this.createWorker();
    const finish = (settle: (order: Order) => void): void => {
      const order = this.workers.get(worker);
      if (!order) return;
      // To the back of the line: the first requests carry the shared input, and each worker should get one.
      this.workers.delete(worker);
      this.workers.set(worker, undefined);
      settle(order);
      this.dispatch();
    };
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => finish((order) => order.resolve(data));
    worker.onmessageerror = () => finish((order) => order.reject(new Error("a worker's result could not be received")));
    // A task's errors come as replies, so this one is from loading the script.
    worker.onerror = () => this.workers.has(worker) && this.giveUp();
    this.workers.set(worker, undefined);
  }

  /** Without shared memory, ending its worker is the only way to reach a task that is running. */
  private withdraw(order: Order): void {
    order.resolve({ status: 'cancelled' });
    this.waiting.delete(order);
    const worker = this.workerWith(order);
    if (!worker) return;
    worker.terminate();
    this.workers.delete(worker);
    this.dispatch();
  }

  /** The executor runs a task that no worker knows in the calling thread. */
  private giveUp(): void {
    this.unusable = true;
    for (const order of this.stopAll()) order.resolve({ status: 'unknown task' });
  }

  /** Gives the orders that are left without an answer. */
  private stopAll(): Order[] {
    const orders = [...this.workers.values(), ...this.waiting].filter((order) => order !== undefined);
    for (const worker of this.workers.keys()) worker.terminate();
    this.workers.clear();
    this.waiting.clear();
    return orders;
  }
}
