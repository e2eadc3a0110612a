import type { Scanner } from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import { greekLetters } from '../../greek';
import { howToDeclare, howToMeanConstant, whatIsRead } from '../advice';
import { located } from '../located';
import { checkEquationCount } from '../size';
import type { Range, Request } from '../system';
import { checkVariableCount, compareNames } from '../variables';
import { factorsOf } from './factors';
import { remarkOn } from './remarks';
import { commandName, functionName, labelName, nonValue, numberFunction } from './words';

/** How a name is used. */
interface Use {
  /** The offset of the name's first use. */
  readonly at: number;
  count: number;
  /** How often a bracket follows the name directly. */
  calls: number;
  /** Whether the name follows another with only blanks between them. */
  afterName: boolean;
}

const latinTwins = new Map([...'аaеeоoрpсcуyхxοo'.matchAll(/(.)(.)/gu)].map((match) => [match[1], match[2]]));

/** The names in input that declares none. Each is a variable, unless its writer may well have meant something else. */
export class Names {
  private readonly uses = new Map<string, Use>();
  private readonly labels = new Set<string>();
  private readonly declare: string;

  /** @param given The names that are surely meant as they are spelled. */
  constructor(
    private readonly scanner: Scanner,
    private readonly request: Request,
    private readonly generator: string | undefined,
    private readonly given: readonly string[],
  ) {
    this.declare = `or ${howToDeclare(request)}`;
  }

  /** Notes the scanner's name, which follows a token of this kind. */
  add(previousKind: string): void {
    const { value, text, start, end, startsLine } = this.scanner;
    let use = this.uses.get(value);
    if (!use) {
      located(text, start, () => checkVariableCount(this.uses.size + 1));
      use = { at: start, count: 0, calls: 0, afterName: false };
      this.uses.set(value, use);
    }
    use.count++;
    if (text[end] === '(' || text[end] === '[') use.calls++;
    use.afterName ||= previousKind === 'name' && !startsLine && !/[,;:=]/.test(text[this.scanner.previousEnd - 1]);
  }

  /** Notes that the scanner's name is the label of an equation. */
  addLabel(): void {
    checkEquationCount(this.labels.add(this.scanner.value).size);
  }

  /** The variables in natural order, with remarks on doubtful ones. @throws InputError for an ambiguous name. */
  resolve(equations: readonly Range[]): { variables: string[]; warnings: string[] } {
    const variables = [...this.uses.keys()].filter((name) => name !== this.generator);
    const spellings = new Map<string, string>();
    const doubtful = variables.filter((name) => !this.given.includes(name));
    for (const name of doubtful) {
      const use = this.uses.get(name) as Use;
      this.checkValue(name, use);
      this.checkFunction(name, use);
      const plain = [...name.replace(/[_([](?=\d)|[)\]]$/g, '')]
        .map((letter) => latinTwins.get(letter) ?? letter)
        .join('');
      const twin = spellings.get(plain);
      spellings.set(plain, name);
      const doubt = twin
        ? `"${name}" and "${twin}" may be one variable or two: spell them alike`
        : this.doubt(name, use);
      if (doubt) this.scanner.refuse('ambiguous', `${doubt}, ${this.declare}`, use.at);
    }
    this.checkLayout(equations);
    const all = new Set(variables);
    const role = this.request.unknowns?.length ? 'parameter' : 'variable';
    const remarks = doubtful.flatMap((name) => remarkOn(name, all, this.request, role) ?? []);
    return { variables: variables.toSorted(compareNames), warnings: [...this.remarkOnLabels(equations), ...remarks] };
  }

  /** Refuses what a program wrote for a number, or in place of one. */
  private checkValue(name: string, { at }: Use): void {
    const { scanner } = this;
    const printedObject = name === 'object' && scanner.match(/(?<=\[)object \w{1,40}\]/y, at);
    if (printedObject) {
      scanner.refuse(
        'not-polynomial',
        `"[${printedObject[0]}" is how a program prints an object: put a number there`,
        at,
      );
    }
    if (nonValue.test(name)) {
      const reason = `"${name}" is what a program prints in place of a number: put a number there`;
      scanner.refuse('not-polynomial', `${reason}, ${this.declare}`, at);
    }
    if (/^S\(-?\d+\)$/.test(name) && scanner.match(/(?<=\/ ?)S|S\([^)]*\) *\//y, at)) {
      const reason = `"${name}" may be a number of SymPy or a variable: write ${name.slice(2, -1)} for the number`;
      scanner.refuse('ambiguous', `${reason}, ${this.declare}`, at);
    }
    if (numberFunction.test(name)) {
      scanner.refuse(
        'ambiguous',
        `"${name}" may be a function's value or a variable: write the value, ${this.declare}`,
        at,
      );
    }
    if (commandName.test(name) && scanner.match(/(?<=^[ \t]*)\w+ +[\p{L}\d(]/muy, at)) {
      scanner.refuse(
        'ambiguous',
        `"${name}" may be a word or a variable: keep only the equations, ${this.declare}`,
        at,
      );
    }
    if (name.startsWith('_')) {
      scanner.refuse(
        'ambiguous',
        `"${name}" may be a subscript or a variable: join it to its name, ${this.declare}`,
        at,
      );
    }
  }

  private checkFunction(name: string, { at, count, calls }: Use): void {
    const { scanner } = this;
    const stem = name.replace(/[([].*/, '');
    if (/^(?:pi|π)$/i.test(name)) {
      const advice = `${howToMeanConstant(this.request, name)}. If it is a variable, ${howToDeclare(this.request)}`;
      scanner.refuse('not-polynomial', `${name} is not a rational number: ${advice}`, at);
    }
    const isWord = /^[a-z]{3,}$/i.test(name) && !greekLetters.has(name);
    const applied = scanner.match(/[^([]{1,300}[([]\s*\w+\s*[)\],]/y, at) !== undefined;
    if (functionName.test(stem) || (calls === count && (isWord || applied || /^(?:[fgh]\d*|Eq)$/.test(name)))) {
      const isDefined = scanner.match(/(?<=^[ \t]*)\w+[([][\w, ]*[)\]] *:?=(?!=)/my, at) !== undefined;
      let advice = `If it is a variable, write ${stem}*(…), ${this.declare}`;
      if (isWord || functionName.test(stem)) {
        advice = `Keep only the equations. If it is a variable, ${howToDeclare(this.request)}`;
      } else if (isDefined) advice = `For a label, write ${stem} := … without the arguments`;
      const reason = `"${stem}" looks like a function or a word, and ${whatIsRead(this.request)}`;
      scanner.refuse('not-polynomial', `${reason}. ${advice}`, at);
    }
  }

  private doubt(name: string, use: Use): string | undefined {
    if (this.labels.has(name)) return `"${name}" is both a label and a variable: write its value in its place`;
    const isName = (part: string): boolean =>
      this.uses.has(part) || part === this.generator || this.given.includes(part);
    const factors = factorsOf(name, isName);
    if (factors) return `"${name}" may be one variable or a product: write ${factors.join('*')}`;
    const [, stem, digits] = /^(.*?\D)([2-9]|[1-9]\d+)$/.exec(name) ?? [];
    if (this.uses.has(stem) && ![0, 1].some((index) => this.uses.has(stem + index))) {
      return `"${name}" may be a variable or a power: write ${stem}^${digits}`;
    }
    const [, base, index] = /^(.*)\((-?\d+)\)$/.exec(name) ?? [];
    if (this.uses.has(base)) return `"${name}" may be a variable or a product: write ${base}*(${index})`;
    if (use.afterName && use.count === 1 && /^\p{L}{3,}$/u.test(name) && !greekLetters.has(name)) {
      return `"${name}" may be a word or a variable: start a comment with #, write * for a product`;
    }
    return /[ÂÃÎÏ]|.â/.test(name) ? `"${name}" looks like text saved in the wrong encoding: type it again` : undefined;
  }

  /** Refuses titles, lists of variables and definitions, which would pass for equations. */
  private checkLayout(equations: readonly Range[]): void {
    const { scanner, uses } = this;
    const textOf = ({ start, end }: Range): string => scanner.text.slice(start, end);
    const refuse = (reason: string, { start }: Range): never =>
      scanner.refuse('ambiguous', `${reason}, ${this.declare}`, start);
    const title = equations.find((range) => /^\p{L}{3,}$/u.test(textOf(range)) && uses.get(textOf(range))?.count === 1);
    if (title && equations.length > 1 && !greekLetters.has(textOf(title))) {
      refuse(
        `"${textOf(title)}" may be a word or an equation: start a comment with #, write = 0 for an equation`,
        title,
      );
    }
    const [first] = equations;
    const list = first && scanner.match(/\w+(?: *, *\w+){1,2000}[ \t]*[\r\n]/y, first.start)?.[0];
    if (list?.split(',').every((name) => uses.has(name.trim())) && equations.length > list.split(',').length) {
      refuse('this line may list variables or equations: for an msolve file put the characteristic under it', first);
    }
    const defines = (range: Range): boolean => {
      const name = /^((?:[fgp]|eqn?|poly)_?\d*|\w+\[\d+\]) *=(?!=)/i.exec(textOf(range))?.[1];
      return name !== undefined && uses.get(name)?.count === 1 && !this.given.includes(name);
    };
    if (equations.length > 0 && equations.every(defines)) {
      refuse('the left side may be a variable or a label for the polynomial: write := after a label', equations[0]);
    }
  }

  /** Warns of `e1 = …` and `circle = …` where the name occurs nowhere else, as a label would not. */
  private remarkOnLabels(equations: readonly Range[]): string[] {
    const labels = equations.flatMap(({ start }) => {
      const name = this.scanner.match(/(\w{1,255}) *=(?!=)/y, start)?.[1] ?? '';
      const isWord = /^[a-z]{3,}_?\d*$/i.test(name) && !greekLetters.has(name);
      const isDoubtful = this.uses.get(name)?.count === 1 && !this.given.includes(name);
      return isDoubtful && (isWord || labelName.test(name)) ? [name] : [];
    });
    if (labels.length === 0) return [];
    const predicate = labels.length === 1 ? 'is read as a variable' : 'are read as variables';
    const advice = `For a label, write := after it. For a variable, ${howToDeclare(this.request)}`;
    return [`${shorten(labels.map((name) => `"${name}"`).join(', '), 60)} ${predicate}. ${advice}`];
  }
}
