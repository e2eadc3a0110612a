import type { Scanner } from '@modlift/polynomial';
import { greekLetters } from '../../greek';
import { located } from '../located';
import type { Range } from '../system';
import { checkVariableCount, compareNames } from '../variables';

/** How a name is used. */
interface Use {
  /** Its first offset. */
  readonly at: number;
  count: number;
  /** How often a bracket follows it directly. */
  calls: number;
  /** Whether it follows another name with only blanks between them. */
  afterName: boolean;
}

const functionName =
  /^(?:(?:arc|a)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log(?:2|10)?|ln|sqrt|cbrt|abs|pow|sum|mod|and|or|where|frac|cdot)$/i;
const latinTwins = new Map([...'аaеeоoрpсcуyхxοo'.matchAll(/(.)(.)/gu)].map((match) => [match[1], match[2]]));
const declare = 'or list the variables with --vars';

/** The names in input that declares none. Each is a variable, unless its writer may well have meant something else. */
export class Names {
  private readonly uses = new Map<string, Use>();
  private readonly labels = new Map<string, number>();

  constructor(
    private readonly scanner: Scanner,
    private readonly generator?: string,
  ) {}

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
    this.labels.set(this.scanner.value, this.scanner.start);
  }

  /** The variables in natural order, with remarks on doubtful ones. @throws InputError for an ambiguous name. */
  resolve(equations: readonly Range[]): { variables: string[]; warnings: string[] } {
    const variables = [...this.uses.keys()].filter((name) => name !== this.generator);
    const spellings = new Map<string, string>();
    for (const name of variables) {
      const use = this.uses.get(name) as Use;
      this.checkFunction(name, use);
      const plain = [...name.replace(/[_([](?=\d)|[)\]]$/g, '')]
        .map((letter) => latinTwins.get(letter) ?? letter)
        .join('');
      const twin = spellings.get(plain);
      spellings.set(plain, name);
      const doubt = twin
        ? `"${name}" and "${twin}" may be one variable or two: spell them alike`
        : this.doubt(name, use);
      if (doubt) this.scanner.refuse('ambiguous', `${doubt}, ${declare}`, use.at);
    }
    this.checkLayout(equations);
    return {
      variables: variables.toSorted(compareNames),
      warnings: variables.flatMap((name) => this.remark(name) ?? []),
    };
  }

  private checkFunction(name: string, { at, count, calls }: Use): void {
    const { scanner } = this;
    const stem = name.replace(/[([].*/, '');
    if (/^(?:pi|π)$/i.test(name)) {
      scanner.refuse('not-polynomial', `${name} is not a rational number: write a decimal for it, ${declare}`, at);
    }
    const isWord = /^[a-z]{3,}$/i.test(name) && !greekLetters.has(name);
    const applied = scanner.match(/[^([]*[([]\s*\w+\s*[)\],]/y, at) !== undefined;
    if (functionName.test(stem) || (calls === count && (isWord || applied || /^(?:[fgh]\d*|Eq)$/.test(name)))) {
      const advice = `If it is a variable, write ${stem}*(…), ${declare}`;
      const reason = `"${stem}" looks like a function or a word, and only polynomials can be used`;
      scanner.refuse('not-polynomial', functionName.test(stem) ? reason : `${reason}. ${advice}`, at);
    }
  }

  private doubt(name: string, use: Use): string | undefined {
    if (this.labels.has(name)) return `"${name}" is both a label and a variable: write its value in its place`;
    const factors = this.factors(name);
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

  /** The name as a product of other names, with any digits between them as exponents. */
  private factors(name: string): string[] | undefined {
    if (name.length > 40) return undefined;
    const splits: (string[] | undefined)[] = [[]];
    for (let start = 0; start < name.length; start++) {
      const before = splits[start];
      for (let end = name.length - (start === 0 ? 1 : 0); before && end > start; end--) {
        const factor = name.slice(start, end);
        if (!this.uses.has(factor) && factor !== this.generator) continue;
        const digits = /^\d*/.exec(name.slice(end))?.[0] ?? '';
        splits[end + digits.length] ??= [...before, digits ? `${factor}^${digits}` : factor];
      }
    }
    const factors = splits[name.length];
    return factors && factors.length > 1 ? factors : undefined;
  }

  /** Refuses titles, lists of variables and definitions, which would pass for equations. */
  private checkLayout(equations: readonly Range[]): void {
    const { scanner, uses } = this;
    const textOf = ({ start, end }: Range): string => scanner.text.slice(start, end);
    const refuse = (reason: string, { start }: Range): never =>
      scanner.refuse('ambiguous', `${reason}, ${declare}`, start);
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
      return name !== undefined && uses.get(name)?.count === 1;
    };
    if (equations.length > 0 && equations.every(defines)) {
      refuse('the left side may be a variable or a label for the polynomial: write := after a label', equations[0]);
    }
  }

  private remark(name: string): string | undefined {
    if (name === 'I') return '"I" is read as a variable. For the imaginary unit, give --minpoly "I^2+1"';
    const letters = /^\p{Ll}\d*(?:\p{Ll}\d*){1,3}$/u.test(name) ? (name.match(/\p{Ll}/gu) ?? []) : [];
    const suspect =
      letters.length > 1 &&
      !greekLetters.has(name) &&
      (letters.every((letter) => 'xyz'.includes(letter)) ||
        /[α-ω][a-z]/.test(name) ||
        (letters.length === 2 && letters.some((letter) => this.uses.has(letter))));
    return suspect ? `"${name}" is read as one variable. For a product, write * between the letters` : undefined;
  }
}
