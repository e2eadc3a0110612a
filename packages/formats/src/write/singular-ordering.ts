/** The highest degree of a term that Singular takes in a ring whose ordering asks for no more, on 64 bits. */
export function defaultDegreeLimit(variableCount: number): number {
  if (variableCount <= 2) return 2 ** 31 - 1;
  // Exponents get 16 bits each, or 20 if that takes no further word. One of the bits is spare.
  return [3, 5, 6, 9].includes(variableCount) ? 2 ** 19 - 1 : 2 ** 15 - 1;
}

/** An ordering's name as both Singular 4.3 and 4.4 take it, with room for terms of this degree. */
export function spellOrdering(name: string, variableCount: number, degree: number): string {
  // Version 4.3 knows only rp and rs, and 4.4 only ip and is. Both know the matrix.
  const portable = name.replace(/\br([ps])(?:\((\d+)\))?/g, (_, kind: string, count?: string) => {
    const size = Number(count ?? variableCount);
    const sign = kind === 'p' ? 1 : -1;
    const row = (i: number): number[] => Array.from({ length: size }, (_, j) => (i + j === size - 1 ? sign : 0));
    return `M(${Array.from({ length: size }, (_, i) => row(i))})`;
  });
  if (degree <= defaultDegreeLimit(variableCount)) return portable;
  return `(${portable.replace(/^\((.*)\)$/, '$1')},L(${degree}))`;
}
