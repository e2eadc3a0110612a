import { degreesOf } from '@modlift/polynomial/internal';
import { cancelSquares } from './cancel-squares';
import type { Cell, Poly } from './cell';
import { type CellEditor, coefficientsIn } from './editor';

/** A substitution that may make more terms than this is left undone: a Gröbner basis tends to cost less. */
const MOST_TERMS = 20_000;
/** One that makes at most so many comes before a split, and so is done once for all branches. */
const FEW_TERMS = 200;
/** Before one that makes more, sections are given the chance to spare it. */
const TESTED_TERMS = 100;
/** A pivot that may vanish counts this many times, for each of its factors. */
const BRANCH_COST = 8;
/** A branch costs this many terms, however short its equations are. */
const BRANCH_TERMS = 10;

interface Pivot {
  readonly equation: Poly;
  readonly variable: number;
  readonly initial: Poly;
  /** About the number of terms that the substitution makes. */
  readonly terms: number;
}

/** For each variable and each degree in it, the terms of the polynomials that have this degree. */
function powerCounts(polynomials: readonly Poly[], variableCount: number): number[][] {
  const counts = Array.from({ length: variableCount }, (): number[] => []);
  for (const f of polynomials) {
    for (const [variable, degree] of degreesOf(f).entries())
      if (degree > 0) counts[variable][degree] = (counts[variable][degree] ?? 0) + f.length;
  }
  return counts;
}

/** The ways to solve an irreducible equation for a variable in which it is linear, the cheapest first. */
function pivotsOf({ ring }: CellEditor, cell: Cell): Pivot[] {
  const counts = powerCounts([...cell.equations.flat(), ...cell.nonzero], ring.variables.length);
  const pivots: Pivot[] = [];
  for (const [equation, other] of cell.equations) {
    if (other) continue;
    for (const [variable, degree] of degreesOf(equation).entries()) {
      if (degree !== 1) continue;
      const byPower = counts[variable];
      const [rest, initial] = coefficientsIn(equation, variable);
      const length = Math.max(rest.length, initial.length);
      // The d-th power of a polynomial with n terms has at most (n + d − 1 choose d).
      let [terms, growth] = [-equation.length * length, 1];
      for (let power = 1; power < byPower.length; power++) {
        growth *= (length + power - 1) / power;
        terms += (byPower[power] ?? 0) * growth;
      }
      pivots.push({ equation, variable, initial, terms: terms + initial.length });
    }
  }
  return pivots.sort((a, b) => a.terms - b.terms);
}

/** The cell in which the initial of a pivot is not zero, solved, and those in which it is. */
function solveOrVanish(
  editor: CellEditor,
  cell: Cell,
  { equation, variable }: Pivot,
  factors: readonly Poly[],
): (Cell | undefined)[] {
  const generic = editor.withNonzero(cell, factors);
  const solved = generic && editor.solve(generic, equation, variable);
  // The initial and the rest are coprime, so where both vanish two dimensions are lost.
  const most = Math.min(cell.most, editor.ring.variables.length - cell.solved.length - 2);
  if (factors.length === 0 || most < cell.least) return [solved];
  const others = cell.equations.filter(([f]) => f !== equation);
  const rest = editor.factorsOf(coefficientsIn(equation, variable)[0], cell.nonzero);
  return [solved, editor.withFactored({ ...cell, most }, [factors, rest, ...others])];
}

/**
 * Simpler cells that cover a cell, by one substitution, factorization or new linear equation. Undefined if there is
 * none, or if the cell is first to be tested. The equations of a cell that is not split are irreducible.
 */
export function splitCell(editor: CellEditor, cell: Cell): Cell[] | undefined {
  let best: { pivot: Pivot; factors: Poly[]; cost: number } | undefined;
  for (const pivot of pivotsOf(editor, cell)) {
    if (pivot.terms > Math.min(MOST_TERMS, best?.cost ?? MOST_TERMS)) break;
    const factors = editor.factorsOf(pivot.initial, cell.nonzero);
    const cost = pivot.terms + factors.length * BRANCH_COST * (pivot.terms + BRANCH_TERMS);
    if (!best || cost < best.cost) best = { pivot, factors, cost };
  }
  const size = (factors: readonly Poly[]): number => factors.length * factors.reduce((sum, f) => sum + f.length, 0);
  const [product] = cell.equations.filter(({ length }) => length > 1).sort((a, b) => size(a) - size(b));
  if (!product && !cell.isTested && best && best.pivot.terms > TESTED_TERMS) return undefined;
  if (!product && !best) return cell.isTested ? cancelSquares(editor, cell) : undefined;
  const isQuick = best?.factors.length === 0 && best.cost <= FEW_TERMS;
  const parts =
    best && (isQuick || !product)
      ? solveOrVanish(editor, cell, best.pivot, best.factors)
      : product &&
        editor.onEachFactor(
          cell,
          product.toSorted((f, g) => f.length - g.length),
        );
  return parts?.filter((part) => part !== undefined);
}
