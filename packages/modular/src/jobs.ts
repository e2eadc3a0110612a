import { onAbort } from './abort';
import type { Task } from './executor';
import type { Run } from './run';

interface Job {
  readonly stage: string;
  readonly controller: AbortController;
  /** Resolves, and never rejects, with what to do once the job has ended. */
  readonly ended: Promise<() => void>;
}

/** The tasks under way. Their results are taken in one at a time, so the caller's state needs no locks. */
export class Jobs {
  private readonly running: Set<Job> = new Set();
  private readonly stopListening: () => void;
  private readonly abort = (): void => {
    for (const { controller } of this.running) controller.abort(this.run.signal?.reason);
  };

  constructor(private readonly run: Run) {
    this.stopListening = onAbort(run.signal, this.abort);
  }

  get hasRoom(): boolean {
    return this.running.size < this.run.executor.concurrency;
  }

  has(stage: string): boolean {
    return [...this.running].some((job) => job.stage === stage);
  }

  /** `shared` may be a way to compute the shared input first. */
  start<Shared extends object, Args, Result>(
    stage: string,
    task: Task<Shared, Args, Result>,
    shared: Shared | ((run: Run) => Promise<Shared>),
    args: Args,
    take: (result: Result) => void,
  ): void {
    this.run.signal?.throwIfAborted();
    const controller = new AbortController();
    const finish = (action: () => void) => (): void => {
      this.running.delete(job);
      action();
    };
    const run = this.run.with({ signal: controller.signal });
    const execute = (input: Shared): Promise<Result> => run.execute(stage, task, input, args);
    const ended = (typeof shared === 'function' ? shared(run).then(execute) : execute(shared)).then(
      (result) => finish(() => take(result)),
      (error: unknown) =>
        finish(() => {
          throw error;
        }),
    );
    const job: Job = { stage, controller, ended };
    this.running.add(job);
  }

  /** Waits for a job to end, and takes in its result or throws its error. */
  async takeNext(): Promise<void> {
    const finish = await Promise.race([...this.running].map((job) => job.ended));
    this.run.signal?.throwIfAborted();
    finish();
  }

  /** Gives up the jobs of some stages. */
  cancel(...stages: string[]): void {
    for (const job of this.running) {
      if (!stages.includes(job.stage)) continue;
      this.running.delete(job);
      job.controller.abort();
    }
  }

  close(): void {
    this.cancel(...[...this.running].map((job) => job.stage));
    this.stopListening();
  }
}
