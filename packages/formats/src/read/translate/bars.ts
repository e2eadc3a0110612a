import { parseExpression, type Scanner, type Semantics } from '@modlift/polynomial';

/** Pairs the bars of absolute values. After an operand a bar closes, if one is open within the same brackets. */
export class Bars {
  /** The scanner's depth inside each open bar. */
  private readonly open: number[] = [];
  /** Whether a factor follows the latest closing bar directly. Undefined before an equation's first. */
  private hasFactor?: boolean;

  constructor(private readonly scanner: Scanner) {}

  startEquation(): void {
    this.hasFactor = undefined;
  }

  /** Whether the token, which follows an operand, is an opening bar. @throws InputError for `|a|b|c|`. */
  opensFactor(): boolean {
    const { scanner } = this;
    if (scanner.kind !== '|' || this.open.at(-1) === scanner.depth) return false;
    if (this.hasFactor || (this.hasFactor === false && scanner.match(/\s*[-+−]/y, scanner.end))) {
      scanner.refuse('ambiguous', 'this bar may open an absolute value or close one: write abs(…), or * before it');
    }
    return true;
  }

  /** The value between the scanner's bar and its partner. */
  read<V>(semantics: Semantics<V>): V {
    const { scanner } = this;
    const { start } = scanner;
    scanner.next();
    this.open.push(scanner.depth + 1);
    const value = parseExpression(scanner, semantics);
    this.open.pop();
    if (!scanner.accept('|'))
      scanner.refuse('syntax', 'the bar "|" is never closed: write abs(…) for an absolute value', start);
    this.hasFactor = /^(?:name|word|[([{])$/.test(scanner.kind);
    return value;
  }
}
