// The coefficients of a branch are about as long as those of all its factors together. So if it has many, they lift from
// a small share of the primes. The hard part is to tell which points belong to which factor, alike at all primes.
// Where a variable takes few values, as symmetry makes it, its minimal polynomial is short, and its factors do tell.
import type { Run } from '@modlift/modular';
import type { Sample } from '@modlift/modular/internal';
import { comparePolynomials } from '@modlift/univariate';
import type { Branch } from './branch';
import { neededCuts, piecesAfter } from './cut-piece';
import { degreeOfPiece, type Piece, type PieceImage } from './piece';
import {
  cutsTask,
  cutTask,
  firstFormTask,
  type Layout,
  pieceImageTask,
  refinementTask,
  type Shape,
  valuesTask,
} from './piece-tasks';

/** Below this degree, primes cost too little to be worth saving. */
const LEAST_DEGREE = 128;

/** The images for the first try. Each further try waits for this many times as many. */
const FIRST_COUNT = 8;
const GROWTH = 2.5;

/** Once so many of the numbers are stable, the other primes cost less than a try. */
const MOST_STABLE_SHARE = 1 / 3;

/** After a try that is stuck at a piece with this share of the degree, another would save too few primes. */
const MOST_STUCK_SHARE = 1 / 4;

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
    const largest = Math.max(...layout.shapes.map(({ degree }) => degree));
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

  /** A piece for each shape, with the largest one cut, unless a test image shows that there is no hope. */
  private async piecesOf({ images, tests }: Sample, layout: Layout): Promise<Piece[] | undefined> {
    const { run } = this;
    const convert = async (list: Sample['images']): Promise<PieceImage[][]> => {
      const converted = await run.map(list, (image) => run.execute('factor', pieceImageTask, layout, image));
      return converted.filter((image) => image !== undefined);
    };
    const tested = await convert(tests);
    if (tested.length < tests.length) return undefined;
    const degrees = layout.shapes.map(({ degree }) => degree);
    const largest = degrees.indexOf(Math.max(...degrees));
    const form = await run.execute('factor', firstFormTask, tested[0][largest], undefined);
    if (form < 0) return undefined;
    const all = [...tested, ...(await convert(images))];
    if (all.length === tests.length) return undefined;
    const pieces = layout.shapes.map(({ multiplicity }, index) => ({
      images: all.map((list) => list[index]),
      testCount: tests.length,
      multiplicity,
      tried: 0,
      known: [],
    }));
    const parts = await this.cutByImages(pieces[largest], form);
    return parts && [...pieces.filter((_, index) => index !== largest), ...parts];
  }

  /** The first cut costs the most, and has no other beside it. So the workers share its images. */
  private async cutByImages(piece: Piece, form: number): Promise<Piece[] | undefined> {
    const { run } = this;
    const values = await run.map(piece.images, (image) => run.execute('factor', valuesTask, image, form));
    const found = await run.execute('factor', cutsTask, piece, values);
    if (found === 'contradiction') return undefined;
    const request = { form, cuts: neededCuts(found) };
    const parts = await run.map(piece.images, (image) => run.execute('factor', cutTask, image, request));
    return piecesAfter(piece, form, found, parts);
  }
}
