import type { PolynomialRing } from '@modlift/polynomial';
import { constantNamesOf } from '@modlift/polynomial/internal';
import { greekLetters, spellGreek } from '../greek';
import { replacer } from './rename';
import { type Printed, separated } from './separated';
import { describeRing } from './text';

const fraction = /(?<!\d)(\d+)\/(\d+)/g;
/** A sum or a term over a bracket or a single factor, once the names are set aside. */
const quotient = /(\([^()]*\)|(?<![\d@*^])[\d@*^]+)\/(\([^()]*\)|[\d@^]+)/g;

const bare = (part: string): string => (part[0] === '(' ? part.slice(1, -1) : part);

/** A function that turns a polynomial, as `ring.format` writes it, into LaTeX for math mode. */
export function toLatex<T>({ variables, field }: PolynomialRing<T>): (polynomial: string) => string {
  const names = [...variables, ...constantNamesOf(field)];
  const typeset = names.map(nameToLatex);
  // Names are set aside while the rest is rewritten, since they may hold digits and signs.
  const indices = new Map(names.map((name, index) => [name, index]));
  const hide = replacer(names, (name) => `@${indices.get(name)}@`);
  return (polynomial) =>
    hide(polynomial)
      .replace(field.parameters ? quotient : fraction, (_, above, below) => `\\frac{${bare(above)}}{${bare(below)}}`)
      .replace(/\^(\d+)/g, '^{$1}')
      .replace(/(?<=[^({])[-+]/g, ' $& ')
      .replaceAll('*', ' ')
      .replace(/@(\d+)@/g, (_, index) => typeset[index]);
}

export function nameToLatex(name: string): string {
  const [, stem, rest] = /^(.[^\d_([]*)(.*)$/su.exec(name) ?? ['', name, ''];
  const index = rest.split(/[_()[\],]+/).filter(Boolean);
  return wordToLatex(stem) + (index.length > 0 ? `_{${index.map(wordToLatex).join(',')}}` : '');
}

/** The Greek letters that look like Latin ones have no command. */
const lookAlikes = new Map(
  Object.entries({
    Alpha: 'A',
    Beta: 'B',
    Epsilon: 'E',
    Zeta: 'Z',
    Eta: 'H',
    Iota: 'I',
    Kappa: 'K',
    Mu: 'M',
    Nu: 'N',
  }).concat(Object.entries({ Omicron: 'O', Rho: 'P', Tau: 'T', Chi: 'X', omicron: 'o' })),
);

function wordToLatex(word: string): string {
  const letters = (greekLetters.get(word) ?? word).replace(/[^\p{L}\d-]/gu, '');
  const text = spellGreek(letters, (name) => lookAlikes.get(name) ?? `\\${name} `).trim();
  return [...letters].length === 1 || /^-?\d+$/.test(letters) ? text : `\\mathit{${text}}`;
}

/** An amsmath `align*` with a polynomial a row. */
export function* writeLatex<T, Text extends Printed>(
  ring: PolynomialRing<T>,
  polynomials: Iterable<Text>,
  notes: string[],
): Generator<string | Text> {
  yield `% ring: ${describeRing(ring).replace(/\p{Cc}/gu, ' ')}\n`;
  if (notes.length > 0) yield `% ${notes.join(', ')}\n`;
  yield '\\begin{align*}\n  & ';
  yield* separated(polynomials, ' \\\\\n  & ', toLatex(ring));
  yield '\n\\end{align*}\n';
}
