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

/** A piece of the input for a message: on one line, and with an ellipsis if it is cut. */
export function shorten(text: string, length = 40): string {
  return text.slice(0, length).replace(/[\s\p{C}]+/gu, ' ') + (text.length > length ? '…' : '');
}

/** A piece of the input, short and harmless enough for a message. */
export function quote(text: string): string {
  const hex = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const visible = text.slice(0, 41).replace(/\p{C}/gu, (character) => `U+${hex(character).padStart(4, '0')}`);
  return `"${shorten(visible)}"`;
}
