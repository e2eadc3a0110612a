// One try of `LiftByPieces`.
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
  valuesTask,
} from './piece-tasks';

/** A try that failed: the share of the largest degree that is in a piece which needs more images, and else 1. */
interface Failure {
  readonly stuckShare: number;
}

/** The irreducible branches, by multiplicity and then as factors are listed. */
export async function liftPieces(sample: Sample, layout: Layout, run: Run): Promise<Branch[] | Failure> {
  let pieces = await piecesOf(sample, layout, run);
  if (!pieces) return { stuckShare: 1 };
  const largest = Math.max(...layout.shapes.map(({ degree }) => degree));
  const branches: Branch[] = [];
  while (pieces.length > 0) {
    const smaller: Piece[] = [];
    let failure: Failure | undefined;
    // The largest piece is the likeliest to fail.
    await run.map(
      pieces.sort((a, b) => degreeOfPiece(b) - degreeOfPiece(a)),
      async (piece) => {
        const found = failure ? undefined : await run.execute('factor', refinementTask, piece, undefined);
        if (found === undefined || failure) return;
        if (typeof found === 'string') failure = { stuckShare: found === 'stuck' ? degreeOfPiece(piece) / largest : 1 };
        else if ('pieces' in found) smaller.push(...found.pieces);
        else branches.push(...found.branches);
      },
    );
    if (failure) return failure;
    pieces = smaller;
  }
  return branches.sort((a, b) => a.multiplicity - b.multiplicity || comparePolynomials(a.eliminant, b.eliminant));
}

/** A piece for each shape, with the largest one cut, unless a test image shows that there is no hope. */
async function piecesOf({ images, tests }: Sample, layout: Layout, run: Run): Promise<Piece[] | undefined> {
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
  const parts = await cutByImages(pieces[largest], form, run);
  return parts && [...pieces.filter((_, index) => index !== largest), ...parts];
}

/** The first cut costs the most, and has no other beside it. So the workers share its images. */
async function cutByImages(piece: Piece, form: number, run: Run): Promise<Piece[] | undefined> {
  const values = await run.map(piece.images, (image) => run.execute('factor', valuesTask, image, form));
  const found = await run.execute('factor', cutsTask, piece, values);
  if (found === 'contradiction') return undefined;
  const request = { form, cuts: neededCuts(found) };
  const parts = await run.map(piece.images, (image) => run.execute('factor', cutTask, image, request));
  return piecesAfter(piece, form, found, parts);
}
