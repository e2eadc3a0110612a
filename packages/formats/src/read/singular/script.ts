import {
  type NumberField,
  type Polynomial,
  PolynomialRing,
  parseExpression,
  rationals,
  Scanner,
} from '@modlift/polynomial';
import { located } from '../located';
import { buildRing, extensionOf, requestedExtension } from '../ring';
import type { Request, System } from '../system';
import { chooseIdeal } from './choose-ideal';
import { needsSingular, passOver, settings } from './pass-over';
import { type RingStatement, readRingStatement } from './ring-statement';
import { type Binding, isIdeal, type ScriptValue, ScriptValues } from './values';

const types = new Set(['int', 'bigint', 'number', 'poly', 'ideal', 'def', 'list', 'string', 'intvec']);
const refused =
  /^(?:qring|for|while|if|else|proc|static|map|matrix|module|vector|execute|kill|keepring|degBound|multBound|noether)$/;

/** Reads the ring and the ideal of a Singular script. */
export function readScript(text: string, request: Request): System {
  return new Script(text, request).run();
}

class Script {
  private readonly scanner: Scanner;
  private readonly bindings = new Map<string, Binding>();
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
    this.values = new ScriptValues(new PolynomialRing(rationals, []), this.scanner, this.bindings);
  }

  run(): System {
    const { scanner } = this;
    while (scanner.kind !== 'end' && !/^(?:quit|exit|\$)$/.test(scanner.value)) {
      if (scanner.accept(';')) continue;
      located(this.text, scanner.start, () => this.readStatement());
      this.endStatement();
    }
    this.enterRing();
    const polynomials = [...chooseIdeal(this.values, this.bindings)];
    return {
      ring: this.values.ring,
      polynomials,
      denominators: [],
      declaredOrder: this.statement?.order,
      declaredVariables: this.statement?.variables,
      warnings: [],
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
    } else if (assigns && scanner.kind === 'name') this.readAssignment();
    else this.passOver();
  }

  private passOver(): void {
    const needsRing = this.statement && !/^(?:option|system|\d+)$/.test(this.scanner.value);
    if (needsRing && !this.awaitsMinimalPolynomial()) this.enterRing();
    passOver(this.values, (name) => this.bindings.has(name));
  }

  private awaitsMinimalPolynomial(): boolean {
    return this.statement?.parameter !== undefined && !this.extension && !requestedExtension(this.request);
  }

  private readRing(): void {
    if (this.statement || this.hasRing) {
      this.scanner.refuse(
        'unsupported',
        'a second ring is not supported: keep one, or use --order for another ordering',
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
    const values = new ScriptValues(new PolynomialRing(rationals, [parameter]), scanner, this.bindings);
    const at = scanner.start;
    this.extension = extensionOf(values.ring, values.single(parseExpression(scanner, values), at));
    this.hasRing = false;
  }

  private bindingsInRing(): Binding[] {
    return [...this.bindings.values()].filter(({ type }) => /^(?:number|poly|ideal|def)$/.test(type));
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
    this.values = new ScriptValues(ring, scanner, this.bindings, variables, statement?.order);
    this.hasRing = true;
  }

  private readDeclaration(): void {
    const { scanner } = this;
    const type = scanner.expect('name');
    if (/^(?:number|poly|ideal)$/.test(type) || (this.statement && !this.awaitsMinimalPolynomial())) this.enterRing();
    const names: [string, number][] = [];
    do {
      const at = scanner.start;
      const name = this.values.identifier();
      if (this.values.evaluator.lookUp(name)) scanner.refuse('variables', `${name} is a variable of the ring`, at);
      names.push([name, at]);
    } while (scanner.accept(','));
    const assigned = scanner.accept('=');
    for (const [index, [name, at]] of names.entries()) {
      if (assigned && index > 0) scanner.expect(',', `a comma and the value of ${name}`);
      const value = assigned ? this.readValue(type, names.length === 1) : this.convert(type, rationals.zero, at);
      this.bindings.set(name, {
        type,
        value: !assigned && type === 'ideal' ? { generators: [] } : value,
        used: false,
        at,
      });
    }
  }

  private readAssignment(): void {
    const { scanner, values } = this;
    const at = scanner.start;
    const word = scanner.value;
    const known = this.bindings.has(word) || values.isStem(word);
    const binding = known ? this.bindings.get(values.identifier()) : undefined;
    if (!binding) {
      scanner.refuse(
        'unsupported',
        `"${word}" is neither declared nor a supported command, and could change the ideal`,
        at,
      );
      return;
    }
    const old = binding.value;
    if (old && isIdeal(old) && scanner.accept('[')) {
      const generators = [...values.numbered(old, at)];
      const index = values.smallInteger();
      if (index < 1) scanner.refuse('syntax', 'generators are counted from 1', at);
      values.evaluator.expansion.payTerms(Math.max(index, generators.length) / 16, at);
      scanner.expect(']');
      scanner.expect('=');
      while (generators.length < index) generators.push([]);
      generators[index - 1] = values.single(parseExpression(scanner, values), at);
      binding.value = { generators };
    } else {
      scanner.expect('=');
      binding.value = this.readValue(binding.type, true);
    }
    binding.used = false;
    binding.at = at;
  }

  /** Undefined for a value that only Singular could compute. That does no harm unless the ideal needs it. */
  private readValue(type: string, whole: boolean): ScriptValue | undefined {
    const { scanner, values } = this;
    const at = scanner.start;
    if (type === 'ideal') return whole ? values.list() : this.convert(type, parseExpression(scanner, values), at);
    const isUnknown = (name: string): boolean => this.bindings.has(name) && !this.bindings.get(name)?.value;
    if (/^(?:list|string|intvec)$/.test(type) || (whole && type !== 'def' && needsSingular(values, isUnknown))) {
      this.passOver();
      return undefined;
    }
    return this.convert(type, parseExpression(scanner, values), at);
  }

  private convert(type: string, value: ScriptValue, at: number): ScriptValue | undefined {
    const terms = (): Polynomial<unknown> => this.values.single(value, at);
    if (type === 'poly' || type === 'number') return { terms: terms() };
    if (type === 'ideal') return isIdeal(value) ? value : { generators: [terms()] };
    if (type === 'def') return value;
    if (type !== 'int' && type !== 'bigint') return undefined;
    return 'denominator' in value && value.denominator === 1n
      ? value
      : this.scanner.refuse('syntax', 'expected an integer', at);
  }
}
