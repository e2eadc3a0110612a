import { type Division, divide, LANES, planDivisions } from '@modlift/f4';
import type { Image, Layout, ModularAlgorithm, Rejection, Task } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { parseOrdering, type Support } from '@modlift/polynomial';

/** A monic Gröbner basis followed by dividends, as plain data. */
export interface DivisionProblem {
  readonly ordering: string;
  readonly support: Support;
  readonly basisCount: number;
  readonly coefficients: readonly Rational[];
}

/** The matrices depend on monomials alone, so this serves every prime. */
interface Plan {
  readonly steps: readonly { readonly division: Division; readonly standardColumns: readonly number[] }[];
  /** Each remainder has a term for every standard monomial of its matrix. */
  readonly layout: Layout;
  readonly starts: readonly number[];
}

/** The values of a division are read in slices of about this many, which bounds its memory. */
const SLICE = 1 << 22;

const DIVIDES_DENOMINATOR: Rejection = { type: 1, reason: 'it divides a denominator of the basis or of a dividend' };

function planFor({ ordering, support, basisCount }: DivisionProblem, poll: () => void): Plan {
  const { variableCount } = support;
  const places = new Map<string, number>();
  const labels = Array.from(support.lengths.subarray(basisCount), (): number[] => []);
  const divisions = planDivisions(support, basisCount, parseOrdering(ordering, variableCount), { poll });
  const steps = divisions.map((division) => {
    const standardColumns = [...division.reducers.keys()].filter((column) => division.reducers[column] < 0);
    const indexes = standardColumns.map((column) => {
      const name = division.exponents.subarray(column * variableCount, (column + 1) * variableCount).join();
      if (!places.has(name)) places.set(name, places.size);
      return places.get(name) as number;
    });
    for (const target of division.targets) labels[target - basisCount] = indexes;
    return { division, standardColumns };
  });
  const starts = [0];
  for (const [index, { length }] of labels.entries()) starts.push(starts[index] + length);
  const lengths = Uint32Array.from(labels, ({ length }) => length);
  const layout = { lengths, labels: { names: [...places.keys()], indexes: Uint32Array.from(labels.flat()) } };
  return { steps, layout, starts };
}

function remainders(
  { coefficients, basisCount }: DivisionProblem,
  { steps, starts }: Plan,
  primes: readonly number[],
  poll: () => void,
): (Uint32Array | Rejection)[] {
  const lanes = primes.flatMap((prime) => {
    const residues = coefficients.map((coefficient) => reduceRational(coefficient, prime));
    if (residues.includes(undefined)) return [];
    return [{ prime, input: Uint32Array.from(residues as number[]), output: new Uint32Array(starts.at(-1) ?? 0) }];
  });
  const [moduli, inputs] = [lanes.map(({ prime }) => prime), lanes.map(({ input }) => input)];
  for (const { division, standardColumns } of steps) {
    const { targets, reducers } = division;
    const height = Math.ceil(SLICE / (reducers.length * primes.length));
    for (let first = 0; first < targets.length; first += height) {
      const end = Math.min(targets.length, first + height);
      for (const [lane, values] of divide(division, { first, end }, moduli, inputs, { poll }).entries()) {
        for (let row = first; row < end; row++) {
          const remainder = standardColumns.map((column) => values[(row - first) * reducers.length + column]);
          lanes[lane].output.set(remainder, starts[targets[row] - basisCount]);
        }
      }
    }
  }
  return primes.map((prime) => lanes.find((lane) => lane.prime === prime)?.output ?? DIVIDES_DENOMINATOR);
}

function learn(problem: DivisionProblem, prime: number, poll: () => void): { image: Image; plan: Plan } | Rejection {
  const plan = planFor(problem, poll);
  const [residues] = remainders(problem, plan, [prime], poll);
  return 'reason' in residues ? residues : { image: { signature: '', residues, layout: plan.layout }, plan };
}

/** The remainders modulo one prime. Division by a monic basis commutes with reduction, so no prime misleads. */
export const remainderAlgorithm: ModularAlgorithm<DivisionProblem, Plan> = {
  name: 'ideal/remainders',
  image(problem, prime, { poll }) {
    const learned = learn(problem, prime, poll);
    return 'reason' in learned ? learned : learned.image;
  },
  shortcut: {
    lanes: LANES,
    learn: (problem, prime, { poll }) => learn(problem, prime, poll),
    replay: (problem, plan, primes, { poll }) => remainders(problem, plan, primes, poll),
  },
};

/** The remainders over a prime field, whose elements are given as integers. */
export const primeFieldRemaindersTask: Task<DivisionProblem, number, Image> = {
  name: 'ideal/prime-field-remainders',
  run: (problem, prime, poll) => (learn(problem, prime, poll) as { image: Image }).image,
};
