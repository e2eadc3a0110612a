/** The polynomials with a separator between them, each passed through `convert`. The zero ideal is written `0`. */
export function* separated(
  polynomials: Iterable<string>,
  separator: string,
  convert = (text: string): string => text,
): Generator<string> {
  let first = true;
  for (const polynomial of polynomials) {
    if (!first) yield separator;
    yield convert(polynomial);
    first = false;
  }
  if (first) yield '0';
}
