/** A name as a product of other names, with any digits between them as exponents. Undefined if it is none. */
export function factorsOf(name: string, isName: (part: string) => boolean): string[] | undefined {
  if (name.length > 40) return undefined;
  const splits: (string[] | undefined)[] = [[]];
  for (let start = 0; start < name.length; start++) {
    const before = splits[start];
    for (let end = name.length - (start === 0 ? 1 : 0); before && end > start; end--) {
      const factor = name.slice(start, end);
      if (!isName(factor)) continue;
      const digits = /^\d*/.exec(name.slice(end))?.[0] ?? '';
      splits[end + digits.length] ??= [...before, digits ? `${factor}^${digits}` : factor];
    }
  }
  const factors = splits[name.length];
  return factors && factors.length > 1 ? factors : undefined;
}
