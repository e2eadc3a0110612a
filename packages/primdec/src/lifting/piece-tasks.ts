import type { Task } from '@modlift/modular';
import type { Sample } from '@modlift/modular/internal';
import { type Factor, univariateRing } from '@modlift/univariate';
import type { IntegerPolynomial } from '@modlift/univariate-q';
import { fromBands } from './bands';
import { type Branch, quotientsModulo } from './branch';
import {
  CHEAP_DEGREE,
  type Cuts,
  cutImage,
  fewValuesOf,
  formCount,
  knownCuts,
  liftedCuts,
  neededCuts,
  piecesAfter,
  valuesOf,
} from './cut-piece';
import { Contradiction, degreeOfPiece, liftPiece, type Piece, type PieceImage } from './piece';

/** A variable that takes each value equally often is worth a try only if it has so few that the try is cheap. */
const LEAST_EVEN_REPEATS = 24;

/** A large piece is given up after this many forms whose values were lifted in vain. */
const MOST_FUTILE = 2;

export interface Shape {
  readonly degree: number;
  readonly multiplicity: number;
}

export interface Layout {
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
 * The first variable, as a form, that takes few values at the points of an image and hints at factors, or −1.
 * On an irreducible branch it would take each equally often.
 */
export const firstFormTask: Task<PieceImage, undefined, number> = {
  name: 'primdec/first-form',
  run: (image, _, poll) =>
    image.coordinates.findIndex((_, form) => {
      poll();
      const values = fewValuesOf(image, form);
      return values !== undefined && (values.length > 1 || values[0].multiplicity >= LEAST_EVEN_REPEATS);
    }),
};

function unlessContradicted<Result>(work: () => Result): Result | 'contradiction' {
  try {
    return work();
  } catch (error) {
    if (error instanceof Contradiction) return 'contradiction';
    throw error;
  }
}

export const valuesTask: Task<PieceImage, number, Factor<number>[]> = { name: 'primdec/values', run: valuesOf };

export const cutsTask: Task<Piece, Factor<number>[][], Cuts | 'contradiction'> = {
  name: 'primdec/cuts',
  run: (piece, values, poll) => unlessContradicted(() => liftedCuts(piece, values, poll)),
};

export const cutTask: Task<PieceImage, { form: number; cuts: IntegerPolynomial[] }, PieceImage[]> = {
  name: 'primdec/cut',
  run: (image, { form, cuts }) => cutImage(image, form, cuts),
};

type Refinement = { readonly branches: Branch[] } | { readonly pieces: Piece[] } | 'stuck';

/** The branches of a piece, or else smaller pieces. */
function refine(whole: Piece, poll: () => void): Refinement {
  const branches = liftPiece(whole, poll);
  if (branches) return { branches };
  const [first] = whole.images;
  for (let form = whole.tried, piece = whole, futile = 0; form < formCount(first) && futile < MOST_FUTILE; form++) {
    const atEach = <Result>(work: (image: PieceImage) => Result): Result[] =>
      piece.images.map((image) => {
        poll();
        return work(image);
      });
    poll();
    const values = fewValuesOf(first, form);
    if (!values) continue;
    const old = knownCuts(piece, values);
    const valuesAt = (image: PieceImage): Factor<number>[] => (image === first ? values : valuesOf(image, form));
    const cuts = old.areAll ? old : liftedCuts(piece, atEach(valuesAt), poll);
    const parts = atEach((image) => cutImage(image, form, neededCuts(cuts)));
    const pieces = piecesAfter(piece, form, cuts, parts);
    if (pieces.length > 1) return { pieces };
    [piece] = pieces;
    if (!old.areAll && degreeOfPiece(piece) > CHEAP_DEGREE) futile++;
  }
  return 'stuck';
}

export const refinementTask: Task<Piece, undefined, Refinement | 'contradiction'> = {
  name: 'primdec/refine',
  run: (piece, _, poll) => unlessContradicted(() => refine(piece, poll)),
};

export const pieceTasks: readonly Task[] = [
  pieceImageTask,
  firstFormTask,
  valuesTask,
  cutsTask,
  cutTask,
  refinementTask,
];
