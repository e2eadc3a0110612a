import type { Ballot } from './ballot';
import { isTested } from './fresh-prime-test';
import type { ImageClass } from './image-class';
import { Jobs } from './jobs';
import { liftTask } from './lifting/lift-parts';
import { Lifter } from './lifting/lifter';
import type { ModularProblem } from './problem';
import type { Run } from './run';
import type { ImageLog } from './store';
import { Supply } from './supply';

const NOTHING_SHARED = {};

/** Keeps the workers busy with whatever brings a tested candidate nearer: images, the test image, or lifting. */
export class Scheduler<Input, Plan> {
  private readonly jobs: Jobs;
  private readonly supply: Supply<Input, Plan>;
  /** For a class whose candidate was wrong, how many images the next needs. */
  private readonly leastImages: Map<ImageClass, number> = new Map();
  private lifter: Lifter | undefined;

  constructor(
    problem: ModularProblem<Input, Plan>,
    private readonly run: Run,
    private readonly ballot: Ballot,
    log?: ImageLog,
  ) {
    this.jobs = new Jobs(run);
    this.supply = new Supply(problem, run, ballot, this.jobs, log);
  }

  restore(): void {
    this.supply.restore();
  }

  /** Takes the lift of a class as far as its images allow. A new class gets a new lift, so nothing of the old one stays. */
  lift(winner: ImageClass): Lifter {
    if (this.lifter?.images !== winner || this.lifter.layout !== winner.layout) {
      this.jobs.cancel('lift');
      this.lifter = new Lifter(winner, this.run.seeds.scheduling.uint32(), this.leastImages.get(winner));
    }
    const start = performance.now();
    this.lifter.shortenNewImages();
    this.lifter.probe();
    this.run.charge('lift', start);
    return this.lifter;
  }

  /** Starts the jobs that a lift is waiting for, and takes in the next result. */
  async computeMore(lifter: Lifter | undefined): Promise<void> {
    if (lifter?.isStable) this.supply.cancelImages();
    while (this.jobs.hasRoom && this.startJob(lifter));
    // Probing goes on while it has a core to itself, or may show that the images under way are not needed.
    if (!(lifter?.isProbing && (this.jobs.hasRoom || this.supply.isBusy))) await this.jobs.takeNext();
  }

  /** After a wrong candidate: keeps the images, distrusts the plan, and asks for half as many primes again. */
  enlarge({ images }: Lifter): void {
    this.supply.discardPlan(images);
    this.ballot.releaseTests(images);
    this.leastImages.set(images, Math.ceil(1.5 * images.images.length));
    this.jobs.cancel('lift');
    this.lifter = undefined;
  }

  close(): void {
    this.jobs.close();
  }

  /** Lifting comes before images that may prove needless. Images that are surely needed come first: they take long. */
  private startJob(lifter: Lifter | undefined): boolean {
    const needsImages = !lifter || !(lifter.isStable || lifter.isProbing);
    const isUrgent = needsImages && !this.supply.isBusy && !lifter?.isBehind && this.run.executor.concurrency > 1;
    const areFewMissing = lifter?.areFewMissing ?? false;
    if (this.needsTest(lifter)) this.supply.startTest();
    else if (isUrgent && this.supply.startImages(areFewMissing)) return true;
    else if (lifter?.hasWork && isTested(lifter.images)) this.startLifting(lifter);
    else return needsImages && this.supply.startImages(areFewMissing);
    return true;
  }

  /**
   * The test image does not depend on the candidate, so it is computed early, beside the first image.
   * While primes are dictated it waits for a stable lift, which gives it the best chance of a random one.
   */
  private needsTest(lifter: Lifter | undefined): boolean {
    if (this.jobs.has('test') || [...this.ballot.classes].some(isTested)) return false;
    if (this.run.hasFirstPrimes) return lifter?.isStable ?? false;
    return lifter !== undefined || this.jobs.has('learn') || this.jobs.has('images');
  }

  private startLifting(lifter: Lifter): void {
    const { request, take } = lifter.nextRequest(this.run.executor.concurrency);
    this.jobs.start('lift', liftTask, NOTHING_SHARED, request, (outcomes) => {
      take(outcomes);
      this.run.onProgress?.({ type: 'lifted', done: lifter.done, total: lifter.layout.lengths.length });
    });
  }
}
