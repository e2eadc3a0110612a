/** The typographic and full-width spellings of each operator. */
const spellings: Record<string, string> = {
  '+': '＋﹢',
  '-': '−–—‐‑‒﹣－',
  '*': '×·⋅∙•∗✕⨯＊\u2062',
  '/': '÷⁄∕／',
  '^': 'ˆ＾',
  '=': '＝⩵',
  '(': '（',
  ')': '）',
  '<': '⟨〈',
  '>': '⟩〉',
  ',': '，',
  ';': '；',
};

export const operators = new Map(
  Object.entries(spellings).flatMap(([plain, others]) => [...others].map((other) => [other, plain] as const)),
);

export const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';

/** `⁻¹²` as `-12`. */
export function lowerSuperscript(text: string): string {
  return text.normalize('NFKC').replaceAll('−', '-');
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Blanks of any width, direction marks, a byte-order mark, and the end-of-file mark of DOS. */
export function isBlank(code: number): boolean {
  if (code < 128) return code === 32 || code === 9 || code === 11 || code === 12 || code === 26;
  return /[\s\u200b-\u200f\u2060]/.test(String.fromCharCode(code));
}

/** A text of at most 40 characters, and an ellipsis if it had more. */
export function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** A piece of the input, short and harmless enough for a message. */
export function quote(text: string): string {
  const hex = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `"${shorten(text).replace(/\p{C}/gu, (character) => `U+${hex(character).padStart(4, '0')}`)}"`;
}
