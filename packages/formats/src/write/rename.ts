import { spellGreek } from '../greek';

/** Names that another program accepts, for names that it may not. */
export interface Renaming {
  /** The new name for each old one that had to change. */
  readonly changes: ReadonlyMap<string, string>;
  /** The legal spelling of a name. */
  spell(name: string): string;
  /** Rewrites a polynomial. There is no need to if no name changed. */
  readonly rewrite?: (text: string) => string;
}

/** Gives each name that is not legal a similar one of letters, digits and `_`, which no other name has. */
export function rename(names: readonly string[], isLegal: (name: string) => boolean): Renaming {
  const taken = new Set(names);
  const changes = new Map<string, string>();
  for (const name of names.filter((name) => !isLegal(name))) {
    const spelled = spellGreek(name, (letter) => letter).replace(/\W+$/, '');
    let candidate = spelled.replace(/\W+/g, '_').replace(/^(?![A-Za-z])/, 'v');
    while (taken.has(candidate) || !isLegal(candidate)) candidate += '_';
    taken.add(candidate);
    changes.set(name, candidate);
  }
  const spell = (name: string): string => changes.get(name) ?? name;
  return { changes, spell, rewrite: changes.size === 0 ? undefined : replacer(names, spell) };
}

/** A function that replaces each of the names in a polynomial's text. */
export function replacer(names: readonly string[], replace: (name: string) => string): (text: string) => string {
  const escaped = names
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pattern = new RegExp(escaped.join('|') || '(?!)', 'g');
  return (text) => text.replace(pattern, replace);
}
