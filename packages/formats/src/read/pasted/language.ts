/** What a call does with the equations in its first argument. */
export interface CallKind {
  /** Whether the call's value generates the same ideal, and so may go into another call. */
  readonly keepsIdeal?: boolean;
  /** What further arguments may be beside options. By default they are unknowns. */
  readonly rest?: 'equations' | 'either';
  /** Whether the call computes a basis, for which the order of the unknowns matters. */
  readonly isBasis?: boolean;
  /** The ordering that the call takes if none is named. */
  readonly order?: string;
  /** Whether the answer holds for special values of any parameters too. */
  readonly coversAllValues?: boolean;
  /** A warning, for a call that names no option. */
  readonly remark?: string;
}

/** The words and habits of a language. `skip` and `prompt` are matched where a token could begin. */
export interface Language {
  readonly name: string;
  /** Comments, continuations of a line, and the names of modules before their members. */
  readonly skip: RegExp;
  /** Where two lines have a prompt, a line without one is output. */
  readonly prompt?: RegExp;
  /** Statements that say nothing about the system. */
  readonly setup: RegExp;
  /** The language's own spellings of plain operators. */
  readonly operators?: Readonly<Record<string, string>>;
  /** The functions and commands that declare symbols. */
  readonly symbols?: readonly string[];
  /** The symbols that need no declaration. */
  readonly predeclared?: readonly string[];
  /** The functions that make a polynomial ring. With them, a field followed by `[…]` makes one too. */
  readonly rings?: readonly string[];
  readonly calls: Readonly<Record<string, CallKind>>;
  /** The functions that show a system or an answer, or ask what one of our commands tells. */
  readonly views: RegExp;
  /** The functions that make an equation of two sides, a quotient, or leave their one argument as it is. */
  readonly functions?: Readonly<Record<string, 'equation' | 'quotient' | 'same'>>;
  readonly imaginary: RegExp;
  /** The language's constants other than the imaginary unit. */
  readonly constants: RegExp;
  /** What a paste should be cut down to. */
  readonly keep: string;
  /** By default `=`. */
  readonly assigns?: readonly string[];
  /** Whether only `;` and `:` end a statement. */
  readonly needsTerminator?: boolean;
  /** Whether calls have square brackets, so that whatever else stands side by side is a product. */
  readonly squareCalls?: boolean;
  /** Whether a function needs no brackets around its argument. */
  readonly prefixCalls?: boolean;
  /** Whether blanks and line breaks part the entries of `[…]`. */
  readonly blanksSeparate?: boolean;
  /** Whether `//` divides exactly. */
  readonly exactSlashes?: boolean;
  /** Whether a solver that is given no unknowns takes only as many as there are equations. */
  readonly choosesUnknowns?: boolean;
  /** How the entry of a vector is written. By default as `x[0]`. */
  readonly index?: { readonly bracket: '(' | '['; readonly first: number };
}
