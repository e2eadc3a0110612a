import { greekLetters } from '../../greek';
import { Latex } from '../pasted/latex';
import { wordOf } from './words';

/** The commands that are plain signs. Bars that say on which side they stand become brackets. */
const signs: readonly (readonly [RegExp, string])[] = [
  [/\\left\s*(?:\||\\l?vert(?![A-Za-z]))|\\lvert(?![A-Za-z])/y, '@abs('],
  [/\\right\s*(?:\||\\r?vert(?![A-Za-z]))|\\rvert(?![A-Za-z])/y, ')'],
  [/\\vert(?![A-Za-z])/y, '|'],
  [/\^\s*(?:\\circ(?![A-Za-z])|\{\s*\\circ\s*\})|\\degree(?![A-Za-z])/y, '°'],
  [/\\neq?(?![A-Za-z])|\\not\s*=/y, '≠'],
  [/\\le(?:qq?|qslant)?(?![A-Za-z])/y, '≤'],
  [/\\ge(?:qq?|qslant)?(?![A-Za-z])/y, '≥'],
  [/\\lt(?![A-Za-z])/y, '<'],
  [/\\gt(?![A-Za-z])/y, '>'],
];

/** Also reads roots, absolute values, angles and inequalities, as the words of plain equations. */
export class TranslatingLatex extends Latex {
  protected override step(): void {
    if (!this.peek(/[\\^]/y) || this.isOutsideFormulas() || !(this.sign() || this.call())) super.step();
  }

  private sign(): boolean {
    const start = this.offset;
    const found = signs.find(([pattern]) => this.take(pattern));
    if (found) this.write(found[1], start);
    return found !== undefined;
  }

  private call(): boolean {
    const start = this.offset;
    const pattern = /\\(?:operatorname\{([A-Za-z]+)\}|([A-Za-z]+))/y;
    const [, named, name = named] = this.peek(pattern) ?? [];
    const word = name === undefined ? undefined : wordOf(name);
    if (!word || word.kind === 'pi') return false;
    if (word.kind === 'refused') this.refuse('not-polynomial', word.reason, start);
    this.take(pattern);
    if (name === 'sqrt' && !named) this.root(start);
    else {
      this.write(`@${name} `, start);
      if (this.peek(/\s*\\[dt]?frac(?![A-Za-z])/y)) this.fractionAsArgument(name);
    }
    return true;
  }

  /** A root of an odd index is the real one, as in textbooks. */
  private root(start: number): void {
    const index = this.take(/\s*\[\s*(\d+)\s*\]/y)?.[1];
    if (this.peek(/\s*\[/y))
      this.refuse('not-polynomial', 'the index of a root must be a positive whole number', start);
    if (index) this.write(/[13579]$/.test(index) ? '@surd(' : '@root(', start);
    else this.write('@sqrt', start);
    this.argument();
    if (index) this.write(`,${index})`, start);
  }

  private fractionAsArgument(name: string): void {
    this.take(/\s*\\[dt]?frac/y);
    this.fraction(this.offset - 1);
    const [next, command] = this.peek(/[ \t]*(?:[\p{L}(^]|\\(?:var)?([A-Za-z]+))/uy) ?? [];
    if (command === undefined ? next !== undefined : greekLetters.has(command) || command === 'left') {
      const reason = `this may belong to the argument of ${name} or not: put the argument in brackets`;
      this.refuse('ambiguous', reason, this.offset);
    }
  }
}
