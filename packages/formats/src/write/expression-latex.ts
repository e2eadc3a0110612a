// LaTeX for what is more than a polynomial: the closed forms, formulas and conditions that `solve` gives as text.
import { nameToLatex } from './latex';
import { replacer } from './rename';

const relations: Readonly<Record<string, string>> = { '<=': '\\le', '>=': '\\ge', '!=': '\\neq' };

const functions: Readonly<Record<string, (argument: string, index?: string) => string>> = {
  sqrt: (argument) => `\\sqrt{${argument}}`,
  cbrt: (argument) => `\\sqrt[3]{${argument}}`,
  surd: (argument, index) => `\\sqrt[${index}]{${argument}}`,
  abs: (argument) => `\\left|${argument}\\right|`,
  cos: (argument) => `\\cos${bracket(argument)}`,
  sin: (argument) => `\\sin${bracket(argument)}`,
};

function bracket(inner: string): string {
  return /\\(?:frac|sqrt)/.test(inner) ? `\\left(${inner}\\right)` : `(${inner})`;
}

/** A factor as it stands in a product, and as it stands alone, where it needs no brackets. */
interface Factor {
  readonly tight: string;
  readonly bare: string;
}

class Typesetter {
  private at = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly names: readonly string[],
  ) {}

  relation(): string {
    const left = this.sum();
    const sign = this.tokens[this.at++];
    return sign === undefined ? left : `${left} ${relations[sign] ?? sign} ${this.relation()}`;
  }

  private accept(token: string): boolean {
    return this.tokens[this.at] === token && ++this.at > 0;
  }

  private sum(): string {
    let text = (this.accept('-') ? '-' : '') + this.product();
    while (/^[-+]$/.test(this.tokens[this.at])) text += ` ${this.tokens[this.at++]} ${this.product()}`;
    return text;
  }

  private product(): string {
    let left = this.power();
    for (;;) {
      let text: string;
      if (this.accept('*')) text = `${left.tight} ${this.power().tight}`;
      else if (this.accept('/')) text = `\\frac{${left.bare}}{${this.power().bare}}`;
      else return left.tight;
      left = { tight: text, bare: text };
    }
  }

  private power(): Factor {
    const base = this.atom();
    if (!this.accept('^')) return base;
    const text = `${base.tight}^{${this.atom().bare.replace(/^\\frac\{(\d+)\}\{(\d+)\}$/, '$1/$2')}}`;
    return { tight: text, bare: text };
  }

  private atom(): Factor {
    const token = this.tokens[this.at++];
    if (token.endsWith('(')) {
      const [inner, index] = [this.sum(), this.accept(',') ? this.sum() : undefined];
      this.at++;
      const call = functions[token.slice(0, -1)]?.(inner, index);
      const isRoot = /^[^ ]*\^\{1\/\d+\}$/.test(inner) && this.tokens[this.at] !== '^';
      return { tight: call ?? (isRoot ? inner : bracket(inner)), bare: call ?? inner };
    }
    const text = /^\d/.test(token) ? token : nameToLatex(token[0] === '@' ? this.names[Number(token.slice(1))] : token);
    return { tight: text, bare: text };
  }
}

/** A function that turns an expression or a relation, as we write them, into LaTeX for math mode. */
export function expressionToLatex(names: readonly string[]): (expression: string) => string {
  // A name such as x(1) is set aside, as its brackets are not those of a call.
  const indexed = names.filter((name) => /[([]/.test(name));
  const hide = replacer(indexed, (name) => `@${indexed.indexOf(name)}`);
  const token = /(?:sqrt|cbrt|surd|abs|cos|sin)\(|[<>!]=|\d+|[^-+*/^(),<>=!\s]+|\S/g;
  return (expression) => new Typesetter(hide(expression).match(token) ?? [], indexed).relation();
}
