/** Work that may find components of at most this dimension, and may add further jobs. */
export interface Job {
  readonly dimension: number;
  /** Such a job waits until no other can find a component of a higher dimension. */
  readonly waits?: boolean;
  work(): Promise<void>;
}

/** Runs jobs by decreasing dimension, several at once. */
export class Queue {
  private readonly waiting: Job[] = [];

  add(job: Job): void {
    this.waiting.push(job);
  }

  /** @throws what a job throws. No further job is started then. */
  async drain(room: () => number): Promise<void> {
    const { waiting } = this;
    const running = new Map<Job, Promise<unknown>>();
    while (waiting.length + running.size > 0) {
      const top = [...waiting, ...running.keys()].reduce((most, { dimension }) => Math.max(most, dimension), -1);
      let next: Job | undefined;
      for (const job of waiting) {
        if ((!job.waits || job.dimension === top) && job.dimension >= (next?.dimension ?? -1)) next = job;
      }
      if (!next || running.size >= Math.max(1, room())) await Promise.race(running.values());
      else {
        const job = next;
        waiting.splice(waiting.indexOf(job), 1);
        running.set(
          job,
          job.work().then(() => running.delete(job)),
        );
      }
    }
  }
}
