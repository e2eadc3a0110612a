import { Ballot } from './ballot';
import type { ImageClass } from './image-class';
import { Jobs } from './jobs';
import { liftTask } from './lifting/lift-parts';
import { Lifter } from './lifting/lifter';
import type { Candidate, ModularProblem } from './problem';
import type { Run } from './run';
import type { ImageLog } from './store';
import { Supply } from './supply';

/** A test at a tiny prime says little, so there are tests until their primes' product has this many bits. */
const TEST_BITS = 20;

const NOTHING_SHARED = {};

function isTested({ tests }: ImageClass): boolean {
  return tests.reduce((bits, { prime }) => bits + Math.log2(prime), 0) >= TEST_BITS;
}

/** Keeps the workers busy with whatever brings a tested candidate nearer: images, the test image, or lifting. */
export class Search<Input, Plan> {
  private readonly ballot: Ballot = new Ballot();
  private readonly jobs: Jobs;
  private readonly supply: Supply<Input, Plan>;
  /** For a class whose candidate was wrong, how many images the next needs. */
  private readonly quorums: Map<ImageClass, number> = new Map();
  private lifter: Lifter | undefined;

  constructor(
    problem: ModularProblem<Input, Plan>,
    private readonly run: Run,
    log?: ImageLog,
  ) {
    this.jobs = new Jobs(run);
    this.supply = new Supply(problem, run, this.ballot, this.jobs, log);
  }

  restore(): void {
    this.supply.restore();
  }

  /** Gathers images until the winners' lift is stable. Returns it, or undefined if it fails the test. */
  async liftAndTest(): Promise<Candidate | undefined> {
    for (;;) {
      const lifter = this.followVote();
      if (lifter?.failedTest) return undefined;
      if (lifter?.isFinished && isTested(lifter.images)) return lifter.candidate();
      if (lifter?.isStable) this.supply.cancelImages();
      while (this.jobs.hasRoom && this.startJob(lifter));
      // Probing goes on while it has a core to itself, or may show that the images under way are not needed.
      if (lifter?.isProbing && (this.jobs.hasRoom || this.supply.isBusy)) continue;
      await this.jobs.takeNext();
    }
  }

  /** After a wrong candidate: keeps the images, distrusts the plan, and asks for half as many primes again. */
  enlarge(): void {
    const { images } = this.lifter as Lifter;
    this.supply.discardPlan(images);
    this.ballot.releaseTests(images);
    this.quorums.set(images, Math.ceil(1.5 * images.images.length));
    this.jobs.cancel('lift');
    this.lifter = undefined;
  }

  /** Enters the fate of every prime in the statistics, once the last candidate is accepted. */
  report(): void {
    const lifter = this.lifter as Lifter;
    const { primes, testPrimes } = this.run.statistics;
    for (const prime of lifter.goodPrimes()) primes.push(prime);
    for (const { prime } of lifter.images.tests) testPrimes.push(prime);
    for (const prime of lifter.badPrimes)
      this.run.drop({ prime, type: 5, reason: 'the lifting found its residues wrong' });
    for (const loser of this.ballot.classes) {
      if (loser === lifter.images) continue;
      for (const { prime } of loser.images) this.run.drop({ prime, type: 4, reason: 'it lost the vote' });
    }
  }

  close(): void {
    this.jobs.close();
  }

  /** Brings the lifter up to date with the ballot. A new winner gets a new one, so nothing of the old class stays. */
  private followVote(): Lifter | undefined {
    // A test image with another signature refutes the winner before any lift does.
    for (const imageClass of this.ballot.classes) {
      if (this.ballot.winner && imageClass !== this.ballot.winner) this.ballot.releaseTests(imageClass);
    }
    const { winner } = this.ballot;
    if (!winner) return undefined;
    if (this.lifter?.images !== winner || this.lifter.layout !== winner.layout) {
      this.jobs.cancel('lift');
      this.lifter = new Lifter(winner, this.run.seeds.scheduling.uint32(), this.quorums.get(winner));
    }
    const start = performance.now();
    this.lifter.probe();
    this.run.charge('lift', start);
    return this.lifter;
  }

  /** Lifting comes before images that may prove needless. Those that are surely needed come first, as they take long. */
  private startJob(lifter: Lifter | undefined): boolean {
    const needsImages = !lifter || !(lifter.isStable || lifter.isProbing);
    const isUrgent = needsImages && !this.supply.isBusy && this.run.executor.concurrency > 1;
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
    const { request, take } = lifter.nextRequest();
    this.jobs.start('lift', liftTask, NOTHING_SHARED, request, (outcomes) => {
      take(outcomes);
      this.run.onProgress?.({ type: 'lifted', done: lifter.done, total: lifter.layout.lengths.length });
    });
  }
}
