import { anyOf, sticky } from './patterns';

/** What only shapes the page. */
export const layout = sticky(
  anyOf(
    /%.*|[^\S\r\n]+|~|```.*|\{\}|\\[,;:! ]/,
    /\\(?:label|tag|hspace|vspace)\*?\{[^{}]*\}/,
    // A brace that holds a system together is no bracket.
    /\\(?:left|right)\s*\./,
    /\\left\s*\\(?:\{|lbrace)(?=\s*\\begin|[\s\S]{0,9999}\\right\s*\.)/,
    /\\right\s*\\(?:\}|rbrace)(?<=\\end\{\w+\}\s*\\right\s*\\(?:\}|rbrace))/,
    /\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|nonumber|notag|noindent|systeme)(?![A-Za-z])/,
  ),
);

/** What ends an equation: a new row, "and", the equation's number, or a full stop. */
export const separator = sticky(
  anyOf(
    /\\\\\*?(?:\[[\d.]+[a-z]{2}\])?|\\(?:land|wedge|newline|cr)(?![A-Za-z])/,
    /\\(?:text|textrm|mbox)\{\s*(?:and|,)\s*\}/,
    /(?:\\q?quad\s*){1,9}\(\d+(?:\.\d+)?\)/,
    /\.(?=\s*(?:\\(?:end|right|\\|\]|\))|\$|$))/,
  ),
);

/** Either end of an environment, with the columns of one that has them. */
export const environment =
  /\\(begin|end)\{(\w+)\*?\}(?:(?<=begin\{(?:array|align(?:ed)?at\*?)\})\s*\{(?:[^{}]|\{[^{}]*\}){0,200}\})?/y;

export const environments =
  /^(?:equation|displaymath|math|(?:fl)?align(?:ed)?(?:at)?|gather(?:ed)?|eqnarray|[dr]?cases|array|matrix|split|multline)$/;

/** The commands that are plain signs. */
export const signs = new Map(
  Object.entries({
    cdot: '*',
    times: '*',
    ast: '*',
    div: '/',
    coloneqq: ':=',
    langle: '⟨',
    rangle: '⟩',
    '{': '{',
    '}': '}',
  }),
);
