import type { Ballot } from './ballot';
import type { Image, Layout } from './image';
import { isRejection, type Rejection } from './image';
import { type ImageClass, layoutOf } from './image-class';
import type { Jobs } from './jobs';
import type { ModularProblem } from './problem';
import type { Run } from './run';
import type { ImageLog } from './store';
import { type AlgorithmTasks, algorithmTasks, type Job, type PlannedJob } from './tasks';
import { isImage, isWordPrime } from './well-formed';

/** Cheap primes go out in batches of about this many milliseconds, so that messages cost little beside them. */
const BATCH_MILLISECONDS = 25;

/** Bad primes are finitely many. This many random ones in a row mean that the algorithm takes none. */
const MOST_REJECTIONS = 1000;

interface Planned<Input, Plan> {
  readonly job: PlannedJob<Input, Plan>;
  readonly layout: Layout;
  matches: number;
  mismatches: number;
}

/** Draws primes, has their images computed, and hands these to the ballot. */
export class Supply<Input, Plan> {
  private readonly tasks: AlgorithmTasks<Input, Plan>;
  private readonly job: Job<Input>;
  private readonly drawPrime: ModularProblem<Input, Plan>['drawPrime'];
  private readonly plans: Map<ImageClass, Planned<Input, Plan>> = new Map();
  private millisecondsPerPrime = Number.POSITIVE_INFINITY;
  private rejections = 0;

  constructor(
    private readonly problem: ModularProblem<Input, Plan>,
    private readonly run: Run,
    private readonly ballot: Ballot,
    private readonly jobs: Jobs,
    private readonly log?: ImageLog,
  ) {
    this.tasks = algorithmTasks(problem.algorithm);
    this.job = { input: problem.input, seed: run.seeds.shared };
    this.drawPrime = problem.drawPrime?.bind(problem);
  }

  /** Whether images for the lift are under way. */
  get isBusy(): boolean {
    return this.jobs.has('images') || this.jobs.has('replay');
  }

  /** Takes in the images of earlier runs. Stored test images become ordinary ones, so this run makes its own test. */
  restore(): void {
    const restored = new Set<number>();
    for (const { prime, image, replayed } of this.log?.images ?? []) {
      if (restored.has(prime) || !isWordPrime(prime) || !isImage(image, prime)) continue;
      restored.add(prime);
      const imageClass = this.ballot.classOf(image);
      imageClass.add(prime, image);
      if (!replayed) this.ballot.vote(imageClass);
      this.run.restore(prime);
      this.run.onProgress?.({ type: 'prime', prime, status: 'used' });
    }
  }

  /** Starts work toward more images. Returns false if there is none to start until a plan has been learned. */
  startImages(areFewMissing: boolean): boolean {
    const { shortcut } = this.tasks;
    const { winner } = this.ballot;
    const planned = winner && this.plans.get(winner);
    if (!shortcut) this.startFromScratch();
    else if (planned) this.startReplay(shortcut.replay, winner, planned, areFewMissing);
    else if (this.jobs.has('learn')) return false;
    else this.startLearning(shortcut.learn);
    return true;
  }

  /** Starts an image from scratch at a fresh prime, to be kept out of the lift. */
  startTest(): void {
    const prime = this.run.nextTestPrime(this.drawPrime);
    this.jobs.start('test', this.tasks.test, this.jobAt(prime), [prime], ([outcome]) => {
      if (!this.accepts(prime, outcome, 'test')) return;
      this.ballot.classOf(outcome).addTest(prime, outcome);
      this.log?.add({ prime, image: outcome, replayed: false });
    });
  }

  cancelImages(): void {
    this.jobs.cancel('images', 'replay');
  }

  discardPlan(imageClass: ImageClass): void {
    this.plans.delete(imageClass);
  }

  private jobAt(prime: number): Job<Input> | ((run: Run) => Promise<Job<Input>>) {
    const { shareOut } = this.problem;
    return shareOut ? async (run) => ({ ...this.job, input: await shareOut(prime, run) }) : this.job;
  }

  private startFromScratch(): void {
    const { primes, finished } = this.drawBatch(1);
    this.jobs.start('images', this.tasks.images, this.job, primes, (outcomes) => {
      finished();
      for (const [index, outcome] of outcomes.entries()) {
        if (this.accepts(primes[index], outcome)) this.enter(primes[index], outcome);
      }
    });
  }

  private startLearning(learn: Required<AlgorithmTasks<Input, Plan>>['shortcut']['learn']): void {
    const prime = this.draw();
    this.run.onProgress?.({ type: 'stage', stage: 'learn' });
    this.jobs.start('learn', learn, this.jobAt(prime), prime, (outcome) => {
      if (!this.accepts(prime, outcome)) return;
      const planned = {
        job: { ...this.job, plan: outcome.plan, residueCount: outcome.image.residues.length },
        layout: layoutOf(outcome.image),
        matches: 0,
        mismatches: 0,
      };
      this.plans.set(this.enter(prime, outcome.image), planned);
      this.run.onProgress?.({ type: 'stage', stage: 'replay' });
    });
  }

  private startReplay(
    replay: Required<AlgorithmTasks<Input, Plan>>['shortcut']['replay'],
    imageClass: ImageClass,
    planned: Planned<Input, Plan>,
    areFewMissing: boolean,
  ): void {
    const { lanes = 1, takesSingles, usesLanes } = this.problem.algorithm.shortcut ?? {};
    const isSingle = (takesSingles && areFewMissing) || usesLanes?.(planned.job.plan) === false;
    const { primes, finished } = this.drawBatch(isSingle ? 1 : lanes);
    this.jobs.start('replay', replay, planned.job, primes, (outcomes) => {
      finished();
      for (const [index, prime] of primes.entries()) {
        const residues = outcomes[index];
        if (!residues) {
          planned.mismatches++;
          this.run.drop({ prime, type: 2, reason: 'it does not fit the trace learned at another prime' });
        } else if (this.accepts(prime, residues)) {
          planned.matches++;
          const image = { signature: imageClass.signature, residues, layout: planned.layout };
          imageClass.add(prime, image);
          this.log?.add({ prime, image, replayed: true });
        }
      }
      // When most primes disagree with a plan, the odd one was the prime it was learned at.
      if (planned.mismatches > planned.matches + 1 && this.plans.get(imageClass) === planned)
        this.discardPlan(imageClass);
    });
  }

  private enter(prime: number, image: Image): ImageClass {
    const imageClass = this.ballot.classOf(image);
    imageClass.add(prime, image);
    this.ballot.vote(imageClass);
    this.log?.add({ prime, image, replayed: false });
    return imageClass;
  }

  private accepts<T extends object>(
    prime: number,
    outcome: T | Rejection,
    status: 'used' | 'test' = 'used',
  ): outcome is T {
    if (!isRejection(outcome)) {
      this.rejections = 0;
      this.run.onProgress?.({ type: 'prime', prime, status });
      return true;
    }
    this.run.drop({ prime, type: outcome.type, reason: outcome.reason });
    if (!this.run.hasFirstPrimes && ++this.rejections === MOST_REJECTIONS) {
      throw new RangeError(`${MOST_REJECTIONS} primes in a row were rejected, the last because ${outcome.reason}`);
    }
    return false;
  }

  private draw(): number {
    return this.run.nextPrime(this.drawPrime);
  }

  /** A batch is small beside the primes at hand, so that few are computed in vain. */
  private drawBatch(lanes: number): { primes: number[]; finished: () => void } {
    const atHand = this.ballot.winner?.images.length ?? 0;
    const wanted = Math.min(BATCH_MILLISECONDS / this.millisecondsPerPrime, atHand / 8);
    const primes = Array.from({ length: lanes * Math.max(1, Math.floor(wanted / lanes)) }, () => this.draw());
    const start = performance.now();
    const finished = (): void => {
      this.millisecondsPerPrime = (performance.now() - start) / primes.length;
    };
    return { primes, finished };
  }
}
