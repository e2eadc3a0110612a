import { EquationWriter } from '../pasted/equation-writer';
import { inequalitySigns, isGroup, isOperand, isSign, type Phrase, split, type Token } from '../pasted/tokens';
import { libraries, wordOf } from './words';

/** The functions of SymPy and Mathematica that compare their arguments. */
const comparisons = new Map(
  Object.entries({
    '!=': 'Ne Unequality Unequal',
    '<': 'Lt StrictLessThan Less',
    '<=': 'Le LessThan LessEqual',
    '>': 'Gt StrictGreaterThan Greater',
    '>=': 'Ge GreaterThan GreaterEqual',
  }).flatMap(([sign, names]) => names.split(' ').map((name) => [name, sign] as const)),
);

const isAnd = (token: Token): boolean => isSign(token, '&', '∧') || (token.kind === 'name' && token.value === 'and');

/** Also writes a language's roots, angles, inequalities and imaginary unit, as the words of plain equations. */
export class TranslatingWriter extends EquationWriter {
  override equation(phrase: Phrase): void {
    const { scope, translation } = this;
    const [head, list] = phrase;
    const isCall = phrase.length === 2 && this.isFree(head) && this.isArguments(list);
    const sign = isCall ? comparisons.get(head.value) : undefined;
    if (sign) {
      const sides = split(list.inner, ',');
      if (sides.length < 2) scope.refuseUnread(phrase);
      for (const [i, side] of sides.entries()) {
        if (i > 0) translation.write(` ${sign} `, head.start);
        this.bracket(side, list);
      }
      translation.endEntry(list.end);
    } else if (phrase.some(isAnd) || (isCall && head.value === 'And')) {
      const all = isCall ? list.inner : phrase;
      const entries = scope.entries(
        all.map((token) => (isAnd(token) ? { ...token, kind: 'sign', value: ',' } : token)),
      );
      for (const entry of entries) scope.nested(head, () => this.equation(entry));
    } else super.equation(phrase);
  }

  override isNumber(phrase: Phrase): boolean {
    const probe = new TranslatingWriter(this.scope, this.reserved);
    probe.equation(phrase);
    return probe.variables.size === 0;
  }

  protected override sign(phrase: Phrase, position: number, operator: string): void {
    const token = phrase[position];
    const isRoot = isSign(token, '√', '∛', '∜');
    // Julia takes √2x for the root of 2x, and Mathematica does not.
    if (isRoot && phrase[position + 1]?.kind === 'number' && isOperand(phrase[position + 2])) {
      const reason = `this may belong to the argument of ${token.value} or not: write brackets, or * for a product`;
      this.scope.refuse('ambiguous', reason, phrase[position + 2]);
    }
    if (isRoot || isSign(token, '°', ...inequalitySigns)) this.translation.write(` ${token.value} `, token.start);
    else super.sign(phrase, position, operator);
  }

  protected override name(phrase: Phrase, position: number): number {
    const [token, next, member] = phrase.slice(position, position + 3);
    if (token.value === this.scope.request.imaginary && !this.scope.definitions.has(token.value)) {
      return this.constant('@I', token);
    }
    if (!this.isFree(token)) return super.name(phrase, position);
    if (isSign(next, '.') && member?.kind === 'name') {
      if (token.value === 'S' && member.value === 'Half') return 2 + this.constant('(1/2)', token);
      const length = libraries.test(token.value) ? this.word(phrase, position + 2, token.value) : 0;
      return length > 0 ? 2 + length : super.name(phrase, position);
    }
    const afterNumber = phrase[position - 1]?.kind === 'number' && token.gap === '';
    const isIndexed = this.scope.nameAt(phrase, position).length > 1;
    if (this.isImaginary(token.value, afterNumber) && !isIndexed) return this.constant('@I', token);
    return this.word(phrase, position) || super.name(phrase, position);
  }

  /** Writes the constant or the call that begins here, and tells how many tokens that took. */
  private word(phrase: Phrase, position: number, library?: string): number {
    const { language } = this.scope;
    const [head, list, third] = phrase.slice(position, position + 3);
    const { value } = head;
    const word = wordOf(value);
    if (word?.kind === 'pi') return this.constant(`@${value}`, head);
    if (value === 'Degree' && language.constants.test(value)) return this.constant('°', head);
    if (value === 'root' && isGroup(list, '[') && isGroup(third, '(')) {
      return 1 + this.apply('@root', head, third, [third.inner, list.inner]);
    }
    if (!this.isArguments(list)) return 0;
    const parts = split(list.inner, ',');
    if (/^(?:deg2rad|radians|rad)$/.test(value) && parts.length === 1)
      return this.apply('(°*', head, list, parts, '))');
    // MATLAB's root takes a polynomial.
    if (!word || (value === 'root' && language.name === 'MATLAB')) return 0;
    if (value === 'cbrt' && this.hasPrincipalCubeRoot(library) && parts.length === 1) {
      return this.apply('@root', head, list, parts, ',3)');
    }
    // SymPy's real root of an even index is the principal one, also of a negative number.
    const isEven = parts[1]?.length === 1 && /^\d*[02468]$/.test(parts[1][0].value);
    return this.apply(value === 'real_root' && isEven ? '@root' : `@${value}`, head, list, parts);
  }

  private hasPrincipalCubeRoot(library: string | undefined): boolean {
    const { language, text } = this.scope;
    if (library) return library.startsWith('mp');
    return language.name === 'SymPy' && !/^from (?:math|numpy) import .*\bcbrt\b/m.test(text);
  }

  private apply(name: string, head: Token, list: Token, parts: readonly Phrase[], closing = ')'): number {
    const { translation } = this;
    translation.write(` ${name}(`, head.start);
    for (const [i, part] of parts.entries()) {
      if (i > 0) translation.write(',', list.start);
      this.scope.nested(list, () => this.expression(part));
    }
    translation.write(closing, list.end - 1);
    return 2;
  }

  private constant(text: string, token: Token): number {
    this.translation.write(` ${text} `, token.start);
    return 1;
  }

  /** Whether the token is a name to which the paste gives no meaning of its own. */
  private isFree({ kind, value }: Token): boolean {
    const isTaken = this.declared.has(value) || this.reserved.has(value) || this.scope.definitions.has(value);
    return kind === 'name' && !isTaken && value !== this.generator;
  }

  /** Plain equations with `&&` pass for Mathematica, so round brackets are taken there too. */
  private isArguments(token: Token | undefined): boolean {
    return this.scope.language.squareCalls ? isGroup(token, token?.gap === '' ? '[(' : '[') : isGroup(token, '(');
  }
}
