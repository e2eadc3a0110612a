// The coefficients of a branch are about as long as those of all its factors together. So if it has many, they lift from
// a small share of the primes. The hard part is to tell which points belong to which factor, alike at all primes.
// Where a variable takes few values, as symmetry makes it, its minimal polynomial is short, and its factors do tell.
import type { Run, Task } from '@modlift/modular';
import type { Sample } from '@modlift/modular/internal';
import { comparePolynomials, univariateRing } from '@modlift/univariate';
import { fromBands } from './bands';
import { type Branch, quotientsModulo } from './branch';
import { CHEAP_DEGREE, cutPiece, fewValuesOf, formCount, knownCuts, liftedCuts } from './cut-piece';
import { Contradiction, degreeOfPiece, liftPiece, type Piece, type PieceImage } from './piece';

export interface Shape {
  readonly degree: number;
  readonly multiplicity: number;
}

/** Below this degree, primes cost too little to be worth saving. */
const LEAST_DEGREE = 128;

/** The images for the first try. Each further try waits for this many times as many. */
const FIRST_COUNT = 8;
const GROWTH = 2.5;

/** Once so many of the numbers are stable, the other primes cost less than a try. */
const MOST_STABLE_SHARE = 1 / 3;

/** After a try that is stuck at a piece with this share of the degree, another would save too few primes. */
const MOST_STUCK_SHARE = 1 / 4;

/** A variable that takes each value equally often is worth a try only if it has so few that the try is cheap. */
const LEAST_EVEN_REPEATS = 24;

/** A large piece is given up after this many forms whose values were lifted in vain. */
const MOST_FUTILE = 2;

type Refinement = { readonly branches: Branch[] } | { readonly pieces: Piece[] } | 'stuck' | 'contradiction';

function refine(whole: Piece, poll: () => void): Refinement {
  const branches = liftPiece(whole, poll);
  if (branches) return { branches };
  const [first] = whole.images;
  for (let form = whole.tried, piece = whole, futile = 0; form < formCount(first) && futile < MOST_FUTILE; form++) {
    poll();
    const values = fewValuesOf(first, form);
    if (!values) continue;
    const old = knownCuts(piece, values);
    const cuts = (old.areAll ? old : liftedCuts(piece, form, values, poll)) ?? old;
    const pieces = cutPiece(piece, form, cuts, poll);
    if (pieces.length > 1) return { pieces };
    [piece] = pieces;
    if (!old.areAll && degreeOfPiece(piece) > CHEAP_DEGREE) futile++;
  }
  return 'stuck';
}

export const refinementTask: Task<Piece, undefined, Refinement> = {
  name: 'primdec/refine',
  run(piece, _, poll) {
    try {
      return refine(piece, poll);
    } catch (error) {
      if (error instanceof Contradiction) return 'contradiction';
      throw error;
    }
  },
};

interface Layout {
  readonly shapes: readonly Shape[];
  readonly variableCount: number;
}

/** From the residues of `branchAlgorithm`, an image for each shape. Undefined if an eliminant has a repeated root. */
export const pieceImageTask: Task<Layout, Sample['images'][number], PieceImage[] | undefined> = {
  name: 'primdec/piece-images',
  run({ shapes, variableCount }, { prime, residues }, poll) {
    const ring = univariateRing(prime, { poll });
    const images: PieceImage[] = [];
    let end = 0;
    for (const { degree } of shapes) {
      const [tail, ...numerators] = fromBands((width) => {
        const start = end;
        end += width * (variableCount + 1);
        return Array.from(residues.subarray(start, end));
      }, degree);
      const f = [...tail, 1];
      const coordinates = prime > degree ? quotientsModulo(ring, numerators, ring.derivative(f), f) : undefined;
      if (!coordinates) return undefined;
      images.push({ prime, f, coordinates });
    }
    return images;
  },
};

/**
 * Whether some variable takes few values at the points of an image, and hints at factors. On an irreducible branch it
 * would take each equally often.
 */
export const fewValuesTask: Task<PieceImage, undefined, boolean> = {
  name: 'primdec/few-values',
  run: (image, _, poll) =>
    image.coordinates.some((_, form) => {
      poll();
      const values = fewValuesOf(image, form);
      return values !== undefined && (values.length > 1 || values[0].multiplicity >= LEAST_EVEN_REPEATS);
    }),
};

/** Tries now and then to lift the irreducible branches by themselves, from the images of their product. */
export class LiftByPieces {
  private dueCount: number = FIRST_COUNT;

  constructor(private readonly run: Run) {}

  isDue({ images, stableShare }: Sample, shapes: readonly Shape[]): boolean {
    const isLarge = shapes.some(({ degree }) => degree >= LEAST_DEGREE);
    return isLarge && images.length >= this.dueCount && stableShare < MOST_STABLE_SHARE;
  }

  /** The irreducible branches, by multiplicity and then as factors are listed, or undefined if a piece does not lift. */
  async lift(sample: Sample, layout: Layout): Promise<Branch[] | undefined> {
    this.dueCount = Number.POSITIVE_INFINITY;
    let pieces = await this.piecesOf(sample, layout);
    if (!pieces) return undefined;
    const largest = Math.max(...pieces.map(degreeOfPiece));
    const branches: Branch[] = [];
    while (pieces.length > 0) {
      const smaller: Piece[] = [];
      let hasFailed = false;
      // The largest piece is the likeliest to fail.
      await this.run.map(
        pieces.sort((a, b) => degreeOfPiece(b) - degreeOfPiece(a)),
        async (piece) => {
          const found = hasFailed ? undefined : await this.run.execute('factor', refinementTask, piece, undefined);
          if (found === undefined || hasFailed) return;
          if (typeof found === 'string') {
            hasFailed = true;
            const mayLiftLater = found === 'stuck' && degreeOfPiece(piece) <= MOST_STUCK_SHARE * largest;
            if (mayLiftLater) this.dueCount = GROWTH * sample.images.length;
          } else if ('pieces' in found) smaller.push(...found.pieces);
          else branches.push(...found.branches);
        },
      );
      if (hasFailed) return undefined;
      pieces = smaller;
    }
    return branches.sort((a, b) => a.multiplicity - b.multiplicity || comparePolynomials(a.eliminant, b.eliminant));
  }

  /** A piece for each shape, unless a test image shows that there is no hope. */
  private async piecesOf({ images, tests }: Sample, layout: Layout): Promise<Piece[] | undefined> {
    const { run } = this;
    const convert = async (list: Sample['images']): Promise<PieceImage[][]> => {
      const converted = await run.map(list, (image) => run.execute('factor', pieceImageTask, layout, image));
      return converted.filter((image) => image !== undefined);
    };
    const tested = await convert(tests);
    if (tested.length < tests.length) return undefined;
    const largest = tested[0].reduce((a, b) => (a.f.length < b.f.length ? b : a));
    if (!(await run.execute('factor', fewValuesTask, largest, undefined))) return undefined;
    const all = [...tested, ...(await convert(images))];
    if (all.length === tests.length) return undefined;
    return layout.shapes.map(({ multiplicity }, index) => ({
      images: all.map((list) => list[index]),
      testCount: tests.length,
      multiplicity,
      tried: 0,
      known: [],
    }));
  }
}
