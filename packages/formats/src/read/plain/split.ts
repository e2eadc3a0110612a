import type { Scanner } from '@modlift/polynomial';
import { checkEquationCount } from '../size';
import type { Range } from '../system';
import type { Names } from './names';
import { cut, type List, type Piece, unwrap } from './pieces';

const isSigned = ({ firstKind }: Piece): boolean => firstKind === '+' || firstKind === '-';

/** The equations of a list that is laid out in any of the ways people use. */
export function splitEquations(scanner: Scanner, whole: Range, names?: Names): Range[] {
  const list = unwrap(scanner, whole);
  const pieces: Piece[] = [];
  for (const piece of cut(scanner, list, names)) checkEquationCount(pieces.push(piece));
  checkNumbering(scanner, pieces);
  const equations = joinLines(scanner, list, pieces);
  checkCommas(scanner, equations);
  return equations;
}

/** The equations of a list in which only commas separate, as in msolve's files. */
export function splitAtCommas(scanner: Scanner, whole: Range): Range[] {
  const equations: Piece[] = [];
  for (const piece of cut(scanner, whole)) {
    const last = equations.at(-1);
    if (!last || piece.after !== 'line') checkEquationCount(equations.push(piece));
    else if (isSigned(piece)) last.end = piece.end;
    else scanner.refuse('syntax', 'a comma or an operator is missing at the end of this line', last.end);
  }
  return equations;
}

/** Decides for each end of a line whether it ends an equation. */
function joinLines(scanner: Scanner, list: List, pieces: Piece[]): Piece[] {
  const later = pieces.slice(1);
  const hasSeparators = later.some((piece) => piece.after !== 'line');
  const endsLine = ({ end }: Piece): boolean => scanner.match(/[ \t]*[,;][ \t]*(?:[\r\n#]|\/\/|$)/y, end) !== undefined;
  // Separators at the ends of lines say that the end of a line alone does not separate.
  const delimited =
    (list.bracket === '(' || (list.bracket !== undefined && hasSeparators) || pieces.some(endsLine)) &&
    later.every((piece) => piece.after !== 'line' || isSigned(piece));
  const equations: Piece[] = [];
  for (const piece of pieces) {
    const last = equations.at(-1);
    if (!last || piece.after !== 'line' || (last.hasEquals && piece.hasEquals)) equations.push(piece);
    else if (delimited || continues(scanner, last, piece, hasSeparators, list)) {
      last.end = piece.end;
      last.tokens += piece.tokens;
      last.hasEquals ||= piece.hasEquals;
      last.endsInNumber = piece.endsInNumber;
    } else equations.push(piece);
  }
  return equations;
}

function continues(scanner: Scanner, last: Piece, piece: Piece, hasSeparators: boolean, list: List): boolean {
  const deeper = indentation(scanner.text, piece.start) > indentation(scanner.text, last.start);
  if (isSigned(piece)) {
    const spaced = scanner.match(/.\s/y, piece.start) !== undefined;
    if (piece.firstKind === '+' ? last.firstKind !== '+' : deeper && spaced) return true;
    if (piece.firstKind === '-' && !deeper && !spaced && !hasSeparators && last.hasEquals === piece.hasEquals)
      return false;
  } else if (list.bracket !== '(' && !(hasSeparators && (deeper || list.bracket))) return false;
  const advice = 'end each equation with a comma, and break a line only after an operator';
  return scanner.refuse(
    'ambiguous',
    `this line may continue the one above or be a new equation: ${advice}`,
    piece.start,
  );
}

/** How far an offset is from the start of its line. Only small distances matter. */
function indentation(text: string, offset: number): number {
  let distance = 0;
  while (distance < Math.min(offset, 200) && !/[\r\n]/.test(text[offset - distance - 1])) distance++;
  return distance;
}

/** `1. x+y` and `2. x-y` could be products with decimals. */
function checkNumbering(scanner: Scanner, [first, second]: Piece[]): void {
  if (second && scanner.match(/1\.[ \t]/y, first.start) && scanner.match(/2\.[ \t]/y, second.start)) {
    scanner.refuse('ambiguous', "this may be an equation's number or a factor: remove it, or write *", first.start);
  }
}

/** Refuses a comma that may be a decimal comma. */
function checkCommas(scanner: Scanner, equations: Piece[]): void {
  const pairs = equations.slice(1).map((right, i) => ({ left: equations[i], right }));
  const commas = pairs.filter(({ right }) => right.after === ',');
  const isTight = ({ left, right }: (typeof pairs)[0]): boolean => right.start === left.end + 1;
  const betweenDigits = ({ left, right }: (typeof pairs)[0]): boolean => left.endsInNumber && right.startsWithDigits;
  // Programs print lists without spaces, and with decimal points.
  const printed = commas.length === pairs.length && commas.some((pair) => isTight(pair) && !betweenDigits(pair));
  for (const pair of commas.filter(betweenDigits)) {
    const { left, right } = pair;
    if (left.hasEquals && right.hasEquals) continue;
    const mixed = left.hasEquals || right.hasEquals;
    if (isTight(pair) ? mixed || !printed : mixed && right.tokens === 1) {
      const advice = 'write a decimal point, as in 1.5, or start the next equation on a new line';
      scanner.refuse('ambiguous', `this may be a decimal comma or separate two equations: ${advice}`, left.end);
    }
  }
}
