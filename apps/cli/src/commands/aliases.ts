/** Other names under which a command runs. */
export const aliases: ReadonlyMap<string, string> = new Map(
  Object.entries({
    groebner: 'gb',
    grobner: 'gb',
    gröbner: 'gb',
    std: 'gb',
    genus: 'adjoint',
    factorize: 'factor',
    factorise: 'factor',
    normalise: 'normalize',
    intersection: 'intersect',
    saturation: 'saturate',
    sat: 'saturate',
  }),
);

/** The command that a word runs, or the word itself if it is no alias. */
export function commandName(word: string): string {
  return aliases.get(word) ?? word;
}

/** The other names of a command. */
export function aliasesOf(name: string): string[] {
  return [...aliases].flatMap(([alias, command]) => (command === name ? [alias] : []));
}
