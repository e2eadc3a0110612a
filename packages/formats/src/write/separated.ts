/** A polynomial as `ring.format` writes it, or the UTF-8 of that. */
export type Printed = string | Uint8Array;

export function stringOf(polynomial: Printed): string {
  return typeof polynomial === 'string' ? polynomial : new TextDecoder().decode(polynomial);
}

/** The code of a character or byte. Past the end it is no number. */
export function codeAt(text: Printed, index: number): number {
  return typeof text === 'string' ? text.charCodeAt(index) : text[index];
}

/**
 * The polynomials with a separator between them, each passed through `rewrite` and then shown to `inspect`.
 * The zero ideal is written `0`.
 */
export function* separated<Text extends Printed>(
  polynomials: Iterable<Text>,
  separator: string,
  rewrite?: (text: string) => string,
  inspect?: (written: Printed) => void,
): Generator<string | Text> {
  let first = true;
  for (const polynomial of polynomials) {
    if (!first) yield separator;
    const written = rewrite ? rewrite(stringOf(polynomial)) : polynomial;
    inspect?.(written);
    yield written;
    first = false;
  }
  if (first) yield '0';
}
