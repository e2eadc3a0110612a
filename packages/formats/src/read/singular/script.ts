import { type NumberField, PolynomialRing, rationals, Scanner } from '@modlift/polynomial';
import { optionName } from '../advice';
import { extensionOf, requestedGenerator } from '../field';
import { located } from '../located';
import { buildRing } from '../ring';
import type { Request, System } from '../system';
import { readAssignment, readDeclaration } from './assignments';
import { chooseIdeal } from './choose-ideal';
import { ScriptExpressions } from './names';
import { passOver, settings } from './pass-over';
import { type RingStatement, readRingStatement } from './ring-statement';
import { type Binding, Scope } from './scope';
import type { ScriptValues } from './values';

const types = new Set(['int', 'bigint', 'number', 'poly', 'ideal', 'def', 'list', 'string', 'intvec', 'intmat']);
const refused =
  /^(?:qring|for|while|if|else|proc|static|map|matrix|module|vector|execute|kill|keepring|degBound|multBound|noether)$/;

/** Reads the ring and the ideal of a Singular script. */
export function readScript(text: string, request: Request): System {
  return new Script(text, request).run();
}

class Script {
  private readonly scanner: Scanner;
  private readonly scope: Scope;
  private statement?: RingStatement;
  private extension?: NumberField;
  /** Before the ring is first needed, only integers have values. */
  private values: ScriptValues;
  private hasRing = false;

  constructor(
    private readonly text: string,
    private readonly request: Request,
  ) {
    this.scanner = new Scanner(text, 'singular');
    this.scope = new Scope(this.scanner);
    this.values = new ScriptExpressions(new PolynomialRing(rationals, []), this.scanner, this.scope);
  }

  run(): System {
    const { scanner } = this;
    while (scanner.kind !== 'end' && !/^(?:quit|exit|\$)$/.test(scanner.value)) {
      if (scanner.accept(';')) continue;
      located(this.text, scanner.start, () => this.readStatement());
      this.endStatement();
    }
    this.enterRing();
    const polynomials = chooseIdeal(this.values);
    return {
      ring: this.values.ring,
      polynomials,
      denominators: [],
      declaredOrder: this.statement?.order,
      declaredVariables: this.statement?.variables,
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

  private awaitsMinimalPolynomial(): boolean {
    return this.statement?.parameter !== undefined && !this.extension && !requestedGenerator(this.request);
  }

  private readRing(): void {
    if (this.statement || this.hasRing) {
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
    const parameter = this.statement?.parameter;
    if (parameter === undefined || this.extension || this.bindingsInRing().length > 0) {
      scanner.refuse('minimal-polynomial', 'minpoly must come once, right after a ring with a parameter such as (0,a)');
      return;
    }
    scanner.next();
    scanner.expect('=');
    const values = new ScriptExpressions(new PolynomialRing(rationals, [parameter]), scanner, this.scope);
    const at = scanner.start;
    this.extension = extensionOf(values.ring, values.single(values.expression(), at));
    this.hasRing = false;
  }

  private bindingsInRing(): Binding[] {
    return [...this.scope.bindings.values()].filter(({ type }) => /^(?:number|poly|ideal|def)$/.test(type));
  }

  private enterRing(): void {
    if (this.hasRing) return;
    const { scanner, statement, request, extension } = this;
    if (!statement && !request.ring && request.variables === undefined) {
      scanner.refuse('variables', 'no ring is declared: begin with a line such as ring r = 0, (x,y), dp;');
    }
    const ring = buildRing(this.text, { ...statement, extension }, request);
    const parameter = statement?.parameter;
    if (parameter !== undefined && parameter !== ring.field.generator?.name) {
      const reason = `the parameter ${parameter} has no minimal polynomial: add minpoly = …; or make it a variable`;
      scanner.refuse('minimal-polynomial', reason, statement?.at?.characteristic);
    }
    const variables = statement?.variables.filter((name) => ring.variables.includes(name));
    this.values = new ScriptExpressions(ring, scanner, this.scope, variables, statement?.order);
    this.hasRing = true;
  }

  private readDeclaration(): void {
    const { scanner } = this;
    const type = scanner.expect('name');
    if (/^(?:number|poly|ideal)$/.test(type) || (this.statement && !this.awaitsMinimalPolynomial())) this.enterRing();
    readDeclaration(this.values, type, () => this.passOver());
  }
}
