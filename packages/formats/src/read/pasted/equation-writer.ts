import { howToDeclare, howToMeanConstant, howToMeanImaginary, whatIsRead } from '../advice';
import { requestedGenerator } from '../field';
import { declaredNames } from '../parameters';
import { nonValue } from '../plain/words';
import type { Scope } from './scope';
import { inequalitySigns, isGroup, isOperand, isSign, type Phrase, split, type Token, textOf } from './tokens';
import { Translation } from './translation';

/** Writes a language's equations as plain ones. Whatever the two would read differently is refused. */
export class EquationWriter {
  readonly translation: Translation;
  /** The variables that were written, each with its first token. */
  readonly variables = new Map<string, Token>();
  protected readonly declared: ReadonlySet<string>;
  protected readonly generator?: string;

  /** @param reserved The names of the paste that hold no polynomial. */
  constructor(
    protected readonly scope: Scope,
    protected readonly reserved: ReadonlySet<string>,
  ) {
    this.translation = new Translation(scope.text);
    this.declared = new Set([
      ...scope.symbols,
      ...(scope.unknowns ?? []),
      ...scope.parameters,
      ...declaredNames(scope.request),
    ]);
    this.generator = requestedGenerator(scope.request);
  }

  equation(phrase: Phrase): void {
    const [head, list] = phrase;
    const sides = phrase.length === 2 && this.meaningOf(head, list) === 'equation' ? split(list.inner, ',') : [phrase];
    if (sides.length === 0 || sides.length > 2) this.scope.refuseUnread(phrase);
    for (const [i, side] of sides.entries()) {
      if (i > 0) this.translation.write('=', side[0].start);
      this.expression(side);
    }
    this.translation.endEntry(phrase[phrase.length - 1].end);
  }

  /** Whether the phrase plainly has no unknown. */
  isNumber(phrase: Phrase): boolean {
    return !/\p{L}/u.test(textOf(phrase));
  }

  protected expression(phrase: Phrase): void {
    // The operator before the latest factor, past any signs.
    let operator = '';
    for (let i = 0; i < phrase.length; ) {
      const token = phrase[i];
      const previous = phrase[i - 1];
      if (token.kind === 'sign') {
        this.sign(phrase, i++, operator);
        if (isOperand(previous) && !isOperand(token))
          operator = token.value === '^' && operator[0] === '/' ? '/^' : token.value;
        continue;
      }
      if (isOperand(previous)) {
        this.juxtapose(phrase, i, operator);
        operator = '*';
      }
      if (token.kind === 'name') i += this.name(phrase, i);
      else {
        if (token.kind === 'number') this.translation.write(token.value, token.start);
        else if (isGroup(token, '(')) this.bracket(token.inner, token);
        else this.scope.refuseUnread([token]);
        i++;
      }
    }
  }

  protected bracket(phrase: Phrase, at: Token): void {
    this.translation.write('(', at.start);
    this.scope.nested(at, () => this.expression(phrase));
    this.translation.write(')', at.end - 1);
  }

  protected sign(phrase: Phrase, position: number, operator: string): void {
    const { scope } = this;
    const token = phrase[position];
    const { value } = token;
    if (isSign(token, ...inequalitySigns)) {
      scope.refuse('not-polynomial', 'only equations can be used, not inequalities', token);
    }
    if (value === '//' && scope.language.exactSlashes) {
      if (operator.startsWith('/') && !operator.startsWith('//')) {
        scope.refuse('ambiguous', '"//" binds more tightly than "/": put brackets around the fraction', token);
      }
      this.translation.write('/', token.start);
    } else if (value === '//' && !scope.language.squareCalls) {
      scope.refuse('not-polynomial', '"//" drops the remainder: write / for a fraction', token);
    } else if (/^[⁰¹²³⁴-⁹]$/.test(value)) this.translation.write(value, token.start);
    // The blank before a sign keeps two of them from reading as a comment.
    else if (isSign(token, '+', '-', '*', '/', '^', '=', '==')) this.translation.write(` ${value}`, token.start);
    else scope.refuseUnread(phrase);
  }

  /** Writes the sign of a product that has none, where it cannot be meant otherwise. */
  private juxtapose(phrase: Phrase, position: number, operator: string): void {
    const { scope } = this;
    const [previous, token] = [phrase[position - 1], phrase[position]];
    if (!scope.language.squareCalls) {
      if (previous.kind === 'name' || token.kind === 'number' || token.gap === '\n') {
        const reason = `an operator or a comma is missing before ${scope.quote([token])}`;
        scope.refuse('syntax', `${reason}. Keep only ${scope.language.keep}`, token);
      }
      if (/[/^]/.test(operator)) {
        const reason = `this factor may belong to the ${operator.endsWith('^') ? 'exponent' : 'denominator'} or not`;
        scope.refuse('ambiguous', `${reason}: write * or brackets`, token);
      }
    }
    this.translation.write('*', token.start);
  }

  /** Writes what begins with a name, and tells how many tokens that took. */
  protected name(phrase: Phrase, position: number): number {
    const { scope } = this;
    const [token, next] = [phrase[position], phrase[position + 1]];
    const { name, length } = scope.nameAt(phrase, position);
    if (length === 1 && isGroup(next, scope.language.squareCalls ? '[' : '(')) {
      this.call(token, next);
      return 2;
    }
    const value = scope.valueOf(token);
    if (value) this.bracket(value, token);
    else {
      // The first word of a statement, or of an attribute such as np.pi, is no variable.
      if (isSign(next, '.') || /^(?:for|while|if|def|function|end)$/.test(name)) scope.refuseUnread(phrase);
      const afterNumber = phrase[position - 1]?.kind === 'number' && token.gap === '';
      if (name !== this.generator) this.checkVariable(name, token, afterNumber);
      this.translation.write(name, token.start);
    }
    return length;
  }

  private meaningOf(head: Token, list: Token): string | undefined {
    const { functions = {}, squareCalls } = this.scope.language;
    const isCall = head.kind === 'name' && isGroup(list, squareCalls ? '[' : '(');
    const isShadowed = this.declared.has(head.value) || this.scope.definitions.has(head.value);
    return isCall && !isShadowed && Object.hasOwn(functions, head.value) ? functions[head.value] : undefined;
  }

  private call(head: Token, list: Token): void {
    const { scope, translation } = this;
    const meaning = this.meaningOf(head, list);
    const parts = split(list.inner, ',');
    if (meaning === undefined) {
      const isVariable = !scope.language.squareCalls && (this.declared.has(head.value) || head.value.length === 1);
      const advice = isVariable ? `For a product, write ${head.value}*(…)` : `Keep only ${scope.language.keep}`;
      const reason = `"${head.value}" is used as a function, and ${whatIsRead(scope.request)}`;
      scope.refuse('not-polynomial', `${reason}. ${advice}`, head);
    }
    if (meaning === 'equation' || parts.length === 0 || parts.length > (meaning === 'quotient' ? 2 : 1)) {
      scope.refuseUnread([head, list]);
    }
    translation.write('(', head.start);
    for (const [i, part] of parts.entries()) {
      if (i > 0) translation.write('/', part[0].start);
      const isQuotedNumber =
        part.length === 1 && part[0].kind === 'string' && /^-?[\d.]+(?:\/\d+)?$/.test(part[0].value);
      if (isQuotedNumber) translation.write(`(${part[0].value})`, part[0].start);
      else this.bracket(part, list);
    }
    translation.write(')', list.end - 1);
  }

  /** In Python, j is imaginary only as the end of a number. */
  protected isImaginary(name: string, afterNumber: boolean): boolean {
    const { imaginary, choosesUnknowns = false } = this.scope.language;
    return imaginary.test(name) && (name !== 'j' || afterNumber || choosesUnknowns);
  }

  private checkVariable(name: string, token: Token, afterNumber: boolean): void {
    const { scope } = this;
    const { language, request, characteristic } = scope;
    if (!this.variables.has(name)) this.variables.set(name, token);
    if (this.declared.has(name)) return;
    if (this.reserved.has(name))
      scope.refuse('unsupported', `"${name}" is no polynomial: keep only ${language.keep}`, token);
    const declares = scope.symbols.size > 0;
    const listing = scope.unknowns ? 'list it among the unknowns' : howToDeclare(request);
    const asVariable = `If it is a variable, ${declares ? 'declare it' : listing}`;
    if (this.isImaginary(name, afterNumber)) {
      const advice = howToMeanImaginary({ ...request, characteristic: characteristic ?? request.characteristic }, name);
      scope.refuse('not-polynomial', `"${name}" is the imaginary unit. To mean that, ${advice}. ${asVariable}`, token);
    }
    if (language.constants.test(name)) {
      const reason = `"${name}" is a constant that is not rational: ${howToMeanConstant(request, name)}`;
      scope.refuse('not-polynomial', `${reason}. ${asVariable}`, token);
    }
    if (nonValue.test(name)) scope.refuse('not-polynomial', `"${name}" is no number. ${asVariable}`, token);
    if (!/^[\p{L}_][\p{L}\p{Mn}\d_,[\]()]*$/u.test(name)) scope.refuseUnread([token]);
    if (declares && !(scope.ring === undefined && language.predeclared?.includes(name))) {
      scope.refuse('unknown-name', `"${name}" is not declared: declare it, or give it a value`, token);
    }
  }
}
