import { gcdWithCofactors, sumOfProducts } from '@modlift/multivariate/internal';
import { degreesOf } from '@modlift/polynomial/internal';
import type { Cell } from './cell';
import { type CellEditor, coefficientsIn } from './editor';

/** The new equation may take so many products of terms. */
const MOST_PRODUCTS = 2000;
/** More equations than this are mostly a basis, in which all squares that could cancel have. */
const MOST_EQUATIONS = 3;

/**
 * Two equations of degree 2 in a variable give one that is linear in it, as two circles give their common chord. This is
 * the cell with that equation, or none if it is empty. Undefined if there is no such pair. Each variable is used only once.
 */
export function cancelSquares(editor: CellEditor, cell: Cell): Cell[] | undefined {
  if (cell.equations.length > MOST_EQUATIONS) return undefined;
  const { ring, poll } = editor;
  const { cancelled = [] } = cell;
  const equations = cell.equations.flat().sort((f, g) => f.length - g.length);
  const degrees = equations.map(degreesOf);
  const pairs = [...ring.variables.keys()].flatMap((variable) => {
    const [f, g] = equations.filter((_, index) => degrees[index][variable] === 2);
    if (!g || cancelled.includes(variable)) return [];
    const [a, b] = [f, g].map((h) => coefficientsIn(h, variable)[2]);
    return { variable, f, g, a, b, cost: f.length * b.length + g.length * a.length };
  });
  const [best] = pairs.sort((p, q) => p.cost - q.cost);
  if (!best || best.cost > MOST_PRODUCTS) return undefined;
  const [a, b] = gcdWithCofactors(ring, best.a, best.b, { poll }).cofactors;
  const linear = sumOfProducts(
    ring,
    [
      [best.f, b],
      [best.g, ring.negate(a)],
    ],
    { poll },
  );
  const part = editor.withEquations({ ...cell, cancelled: [...cancelled, best.variable] }, [linear]);
  return part ? [part] : [];
}
