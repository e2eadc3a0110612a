import { Scanner } from '@modlift/polynomial';
import { functionName } from '../plain/words';
import { libraries, type Relation, relations, type Word, wordIn, wordOf } from './words';

/**
 * The tokens of plain equations with more than polynomials. A function or a constant has the kind `word`, and every
 * relation the kind `=`, so that a list is cut into inequalities as it is into equations.
 *
 * A declared name is never a word. The readers of other languages write `@sin` and `@I`, which no name can hide.
 */
export class WordScanner extends Scanner {
  /** The meaning of a token of the kind `word`. */
  word?: Word;
  /** The meaning of a token of the kind `=`. */
  relation: Relation = '=';
  /** Whether the text began with the bracket of `<x, y>`. */
  private isBracketed = false;

  constructor(
    text: string,
    private readonly declared: ReadonlySet<string>,
    private readonly imaginary?: string,
  ) {
    super(text, 'plain', 0, 0);
  }

  /** The token as its writer would know it. */
  get spelling(): string {
    return this.text.slice(this.start, this.end).replace('@', '');
  }

  override next(): void {
    const previous = this.kind;
    super.next();
    this.word = undefined;
    if (previous === 'end') this.isBracketed = this.kind === '<' && !this.match(/<[=>]/y, this.start);
    if (this.kind === 'name') this.takeWord(...this.named(previous));
    else if (this.kind === '@') this.readMarked();
    else if ('√∛∜°'.includes(this.kind)) this.takeWord(wordOf(this.kind));
    else if (this.kind === '=' || relations.has(this.kind) || '!~'.includes(this.kind)) this.readRelation(previous);
  }

  override unexpected(description: string): never {
    if (this.kind !== '<' && this.kind !== '>') return super.unexpected(description);
    return this.refuse('syntax', `expected ${description}, got "${this.value}"`);
  }

  private takeWord(word?: Word, length = this.end - this.start): void {
    if (!word) return;
    this.word = word;
    this.kind = 'word';
    this.end = this.start + length;
  }

  private readMarked(): void {
    const name = this.match(/@([\wπ]+)/y, this.start)?.[1];
    if (name) this.takeWord(name === 'I' ? { kind: 'unit' } : wordOf(name), name.length + 1);
  }

  /** The word that the name begins, with its length. A plain scanner takes all of `sqrt(2)` for a name with an index. */
  private named(previous: string): [word?: Word, length?: number] {
    const { value, start, end } = this;
    if (value === this.imaginary) return [{ kind: 'unit' }];
    if (this.declared.has(value) || (value.length === 1 && value !== 'π')) return [];
    const stem = value.replace(/[([].*/, '');
    if (stem === this.imaginary) return [{ kind: 'unit' }, stem.length];
    if (this.declared.has(stem)) return [];
    const member = libraries.test(value) ? this.match(/\.(\w+)/y, end)?.[1] : undefined;
    if (member) return [wordIn(value, member), end - start + 1 + member.length];
    const isDegree = /^deg(?:rees?)?$/.test(value) && previous === 'number' && this.match(/ *\)/y, end);
    if (isDegree || value === 'Degree') return [{ kind: 'degree' }];
    const word = wordOf(stem);
    if (!word) return [];
    // A name such as root or power is a variable unless it is called.
    const isCalled = this.match(/ *[([]/y, start + stem.length) !== undefined;
    const takesTwo = word.kind === 'power' || (word.kind === 'root' && word.index === undefined);
    const isIndexed = takesTwo && stem !== value && !value.includes(',');
    const isWord = word.kind === 'pi' || functionName.test(stem) || (isCalled && !isIndexed);
    return isWord ? [word, stem === value ? undefined : stem.length] : [];
  }

  private readRelation(previous: string): void {
    const { kind, start, text } = this;
    if (kind === '=') {
      this.relation = '=';
      return;
    }
    const isBracket = this.isBracketed && (kind === '>' || previous === 'end');
    const sign = this.match(/[<>!~]=|<>/y, start)?.[0] ?? text[start];
    const relation = isBracket ? undefined : relations.get(sign);
    if (!relation) return;
    if (previous === '=' && start === this.previousEnd && /^[<>]$/.test(sign) && text[start - 1] === '=') {
      this.refuse('syntax', `"=${sign}" is not read: write ${sign}= for an inequality`, start - 1);
    }
    if (sign === '!=' && text[start + 2] === '=') {
      this.refuse('ambiguous', '"!==" may be a factorial or mean unequal: write != or the number');
    }
    this.relation = relation;
    this.kind = '=';
    this.end = start + sign.length;
  }
}
