export const XYZ: readonly string[] = ['x', 'y', 'z'];

/** @throws RangeError unless each option is an integer from `least` on. */
export function checkCounts(least: number, options: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Number.isSafeInteger(value) || value < least) {
      throw new RangeError(`expected ${name} to be an integer from ${least} on, got ${value}`);
    }
  }
}

/** @throws RangeError if there is no variable, or one comes twice. */
export function checkVariables(variables: readonly string[]): void {
  if (variables.length === 0 || new Set(variables).size < variables.length) {
    throw new RangeError(`expected one or more distinct variables, got [${variables.join(', ')}]`);
  }
}
