/** A pattern without flags that matches what any of these patterns does. */
export function anyOf(...patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

/** The same pattern, to be matched at a given offset only. */
export function sticky({ source, flags }: RegExp): RegExp {
  return new RegExp(source, `${flags}y`);
}
