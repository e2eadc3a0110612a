import { type NumberField, type Polynomial, PolynomialRing, rationals, Scanner } from '@modlift/polynomial';
import { optionName } from '../advice';
import { extensionOf, requestedGenerator } from '../field';
import { located } from '../located';
import { type Adjoin, loadFunctionField, namesWithRoles } from '../parameters';
import { buildRing, declaredPart } from '../ring';
import type { Request, System } from '../system';
import { readAssignment, readDeclaration } from './assignments';
import { chooseIdeal } from './choose-ideal';
import { ScriptExpressions } from './names';
import { passOver, settings } from './pass-over';
import { type RingStatement, readRingStatement } from './ring-statement';
import { type Binding, Scope } from './scope';
import { ringOfScript, toParameters } from './to-parameters';
import type { ScriptValues } from './values';

const types = new Set(['int', 'bigint', 'number', 'poly', 'ideal', 'def', 'list', 'string', 'intvec', 'intmat']);
const refused =
  /^(?:qring|for|while|if|else|proc|static|map|matrix|module|vector|execute|kill|keepring|degBound|multBound|noether)$/;

/** Reads the ring and the ideal of a Singular script. */
export function readScript(text: string, request: Request): Promise<System> {
  return new Script(text, request).run();
}

class Script {
  private readonly scanner: Scanner;
  private readonly scope: Scope;
  private statement?: RingStatement;
  private extension?: NumberField;
  /** Before the ring is first needed, only integers have values. */
  private values: ScriptValues;
  /** The ring of the system, once the script has needed one. */
  private ring?: PolynomialRing<unknown>;
  private adjoin?: Adjoin;
  /** The name of the generator that the request asks for. */
  private readonly generator?: string;
  /** No statement after this offset can be a `minpoly`. */
  private readonly lastMinpoly: number;
  private denominators: Polynomial<unknown>[] = [];

  constructor(
    private readonly text: string,
    private readonly request: Request,
  ) {
    this.scanner = new Scanner(text, 'singular');
    this.generator = requestedGenerator(request);
    this.lastMinpoly = text.lastIndexOf('minpoly');
    this.scope = new Scope(this.scanner);
    this.values = new ScriptExpressions(new PolynomialRing(rationals, []), this.scanner, this.scope);
  }

  async run(): Promise<System> {
    const { scanner } = this;
    if (namesWithRoles(this.request).length > 0) this.adjoin = await loadFunctionField();
    while (scanner.kind !== 'end' && !/^(?:quit|exit|\$)$/.test(scanner.value)) {
      if (scanner.accept(';')) continue;
      located(this.text, scanner.start, () => this.readStatement());
      this.endStatement();
      const lacksField = !this.adjoin && this.parameters().length > 0;
      if (lacksField && !scanner.match(/minpoly\s*=(?!=)/y, scanner.start)) this.adjoin = await loadFunctionField();
    }
    const ring = this.enterRing();
    const convert = toParameters(this.values.ring, ring, scanner);
    return {
      ring,
      polynomials: chooseIdeal(this.values).map(convert),
      denominators: this.denominators.map(convert),
      ...declaredPart(this.statement ?? {}, ring),
      warnings: this.scope.warnings(),
    };
  }

  private endStatement(): void {
    const { scanner } = this;
    if (scanner.kind === 'end' || scanner.accept(';')) return;
    if (scanner.startsLine) scanner.refuse('syntax', 'expected ";", "," or an operator here', scanner.previousEnd);
    scanner.unexpected('";", "," or an operator');
  }

  private readStatement(): void {
    const { scanner } = this;
    const word = scanner.value;
    const assigns = scanner.match(/[^;="]*=(?!=)/y, scanner.start) !== undefined;
    if (word === 'ring') this.readRing();
    else if (word === 'LIB' || word === 'setring') {
      scanner.next();
      scanner.expect(word === 'LIB' ? 'string' : 'name', 'a name');
    } else if (word === 'minpoly' && assigns) this.readMinimalPolynomial();
    else if (refused.test(word) || scanner.kind === '<') {
      scanner.refuse('unsupported', `"${word}" is not supported, and could change the ideal: write out the generators`);
    } else if (types.has(word) && !scanner.match(/\s*\(/y, scanner.end)) this.readDeclaration();
    else if (settings.has(word) && assigns) {
      scanner.next();
      scanner.expect('=');
      this.passOver();
    } else if (assigns && scanner.kind === 'name') readAssignment(this.values, () => this.passOver());
    else this.passOver();
  }

  private passOver(): void {
    const needsRing = this.statement && !/^(?:option|system|\d+)$/.test(this.scanner.value);
    if (needsRing && !this.awaitsMinimalPolynomial()) this.enterRing();
    passOver(this.values);
  }

  /** The names of the ring's field that have no minimal polynomial, or none so far. */
  private parameters(): readonly string[] {
    const generator = this.extension?.generator.name ?? this.generator;
    return this.statement?.parameters?.filter((name) => name !== generator) ?? [];
  }

  private awaitsMinimalPolynomial(): boolean {
    return !this.ring && this.parameters().length === 1 && this.scanner.end < this.lastMinpoly;
  }

  private readRing(): void {
    if (this.statement || this.ring) {
      this.scanner.refuse(
        'unsupported',
        `a second ring is not supported: keep one, or use ${optionName(this.request, 'order')} for another ordering`,
      );
    }
    this.scanner.next();
    this.statement = readRingStatement(this.values);
  }

  private readMinimalPolynomial(): void {
    const { scanner } = this;
    const [parameter, second] = this.statement?.parameters ?? [];
    if (second !== undefined) {
      scanner.refuse(
        'unsupported',
        'minpoly needs a ring with only one parameter: make the algebraic number a variable, with its equation',
      );
    }
    if (parameter === undefined || this.extension || this.bindingsInRing().length > 0) {
      scanner.refuse('minimal-polynomial', 'minpoly must come once, right after a ring with a parameter such as (0,a)');
      return;
    }
    scanner.next();
    scanner.expect('=');
    const values = new ScriptExpressions(new PolynomialRing(rationals, [parameter]), scanner, this.scope);
    const at = scanner.start;
    this.extension = extensionOf(values.ring, values.single(values.expression(), at));
    this.ring = undefined;
  }

  private bindingsInRing(): Binding[] {
    return [...this.scope.bindings.values()].filter(({ type }) => /^(?:number|poly|ideal|def)$/.test(type));
  }

  private enterRing(): PolynomialRing<unknown> {
    if (this.ring) return this.ring;
    const { scanner, statement, request, extension } = this;
    if (!statement && !request.ring && request.variables === undefined) {
      scanner.refuse('variables', 'no ring is declared: begin with a line such as ring r = 0, (x,y), dp;');
    }
    const ring = buildRing(this.text, { ...statement, parameters: this.parameters(), extension }, request, this.adjoin);
    const own = ringOfScript(ring, statement?.variables ?? [], this.adjoin);
    const variables = statement?.variables.filter((name) => own.variables.includes(name));
    this.values = new ScriptExpressions(own, scanner, this.scope, variables, statement?.order, statement?.parameters);
    this.denominators = this.values.divisors(request);
    this.ring = ring;
    return ring;
  }

  private readDeclaration(): void {
    const { scanner } = this;
    const type = scanner.expect('name');
    if (/^(?:number|poly|ideal)$/.test(type) || (this.statement && !this.awaitsMinimalPolynomial())) this.enterRing();
    readDeclaration(this.values, type, () => this.passOver());
  }
}
