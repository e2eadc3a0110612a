import type { Ordering, Support } from '@modlift/polynomial';
import type { Computation } from '../context/computation';
import type { Context } from '../context/context';
import { once } from '../once';

/** A computation that yields every millisecond or so, and returns undefined if it gives up. */
export type Slices<Result> = Generator<void, Result | undefined, void>;

/** A route runs alone for this long, or for twice the time in which it has won before. */
const HEAD_START_MILLISECONDS = 120;

/** What a computation takes beside its routes, at the least. A rival's share is of this too. */
const OVERHEAD_MILLISECONDS = 250;

/** The time in which each side has ended on the same monomials, at another prime in this thread. Zero if it never has. */
export interface Precedent {
  route: number;
  rival: number;
}

/** A table of precedents for one kind of rival. */
export function precedents(): (support: Support, ordering: Ordering) => Precedent {
  const tables = once((_: Support) => new Map<string, Precedent>());
  return (support, { name }) => {
    const precedent = tables(support).get(name) ?? { route: 0, rival: 0 };
    tables(support).set(name, precedent);
    return precedent;
  };
}

/** A computation that works in the pauses of a route. Which of the two ends first must not show in any result. */
export class Rival<Result> {
  result: Result | undefined;
  private milliseconds = 0;
  private readonly start = performance.now();

  /** `bonus` gives the milliseconds that the rival has earned beyond its share of the route's. */
  constructor(
    private slices: Slices<Result> | undefined,
    private readonly share: number,
    private readonly precedent: Precedent,
    private readonly bonus: () => number = () => 0,
  ) {}

  /** The time that the route has had. */
  get routeMilliseconds(): number {
    return performance.now() - this.start - this.milliseconds;
  }

  /** The time that the rival may have had by now. */
  allowance(): number {
    const { routeMilliseconds: elapsed, precedent } = this;
    if (elapsed < Math.max(HEAD_START_MILLISECONDS, 2 * precedent.route)) return 2 * precedent.rival;
    return 2 * precedent.rival + this.share * (elapsed + OVERHEAD_MILLISECONDS) + this.bonus();
  }

  /** Uses the time that the rival is owed. */
  catchUp(poll: () => void): void {
    while (this.slices && this.milliseconds < this.allowance()) {
      poll();
      const start = performance.now();
      const state = this.slices.next();
      this.milliseconds += performance.now() - start;
      if (state.done) [this.result, this.slices] = [state.value, undefined];
      if (this.result !== undefined) this.precedent.rival = this.milliseconds;
    }
  }

  /** The result of the route, or undefined if the rival has won before its end. The route then leaves no steps. */
  race<Own>(
    at: Context,
    route: (at: Context) => Computation<Own>,
    hasWon = (): boolean => this.result !== undefined,
  ): Computation<Own | undefined> {
    const giveWay = (): void => {
      this.catchUp(at.poll);
      if (hasWon()) throw this;
    };
    return at.attempt(route, (run) => {
      try {
        giveWay();
        run(giveWay);
        this.precedent.route = this.routeMilliseconds;
        return true;
      } catch (thrown) {
        if (thrown !== this) throw thrown;
        return false;
      }
    });
  }
}
