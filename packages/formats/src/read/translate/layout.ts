import { type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { constantNamesOf, type Unknown } from '@modlift/polynomial/internal';

/** Where the unknowns lie in the ring of a translation. Each angle has its cosine and its sine in its place. */
export class Layout<T> {
  readonly unknowns: Unknown[] = [];
  /** How the variables of the unknowns are written in a plain expression. */
  readonly texts: string[] = [];
  /** The ring to compute in, with spare variables at its end. No input can name those, nor a cosine or a sine. */
  readonly ring: PolynomialRing<T>;

  /** @param own The ring with the input's own names. */
  constructor(
    private readonly own: PolynomialRing<T>,
    angles: ReadonlySet<string>,
    slots: number,
  ) {
    const names: string[] = [];
    for (const name of own.variables) {
      const { length } = names;
      const isAngle = angles.has(name);
      this.unknowns.push(isAngle ? { name, cos: length, sin: length + 1 } : { name, variable: length });
      this.texts.push(...(isAngle ? [`cos(${name})`, `sin(${name})`] : [name]));
      names.push(...(isAngle ? [`@${length}`, `@${length + 1}`] : [name]));
    }
    for (let i = 0; i < slots; i++) names.push(`@${names.length}`);
    this.ring = names.length === own.variables.length ? own : new PolynomialRing(own.field, names);
  }

  /** The ring with so many auxiliaries, and the way into it. Without any further variable it is the input's own. */
  finish(count: number, taken: readonly string[]): { ring: PolynomialRing<T>; move(f: Polynomial<T>): Polynomial<T> } {
    const { own } = this;
    const used = new Set([...own.variables, ...constantNamesOf(own.field), ...taken]);
    const fresh = (wanted: string): string => {
      let name = wanted;
      while (used.has(name)) name += '_';
      used.add(name);
      return name;
    };
    const names = this.unknowns.flatMap((unknown, i) => {
      const stem = /^[A-Za-z]\w{0,30}$/.test(unknown.name) ? unknown.name : i + 1;
      return 'variable' in unknown ? [unknown.name] : [fresh(`cos_${stem}`), fresh(`sin_${stem}`)];
    });
    for (let i = 1; i <= count; i++) names.push(fresh(`aux_${i}`));
    const ring = names.length === own.variables.length ? own : new PolynomialRing(own.field, names);
    const move = (f: Polynomial<T>): Polynomial<T> => {
      if (ring === this.ring) return f;
      const terms = f.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.slice(0, names.length) }));
      // Variables that do not occur have no say in dp.
      return ring === own ? ring.fromTerms(terms) : terms;
    };
    return { ring, move };
  }
}
