import type { AbstractRing } from '../abstract-ring';
import { quote } from './characters';
import type { Scanner } from './scanner';

function list(names: readonly string[]): string {
  return (names.length > 12 ? [...names.slice(0, 12), '…'] : names).join(', ');
}

/** @throws InputError for the scanner's name, which the ring does not have. */
export function refuseName<T>({ variables, field }: AbstractRing<T>, scanner: Scanner): never {
  const name = scanner.value;
  const parameters = field.parameters?.map((parameter) => parameter.name) ?? [];
  const others = parameters.length > 0 ? ` or the parameters (${list(parameters)})` : '';
  const isGlued = [...variables, ...parameters].some((start) => name.startsWith(start));
  const hint = isGlued ? '. Write * for a product and ^ for a power' : '';
  return scanner.refuse(
    'unknown-name',
    `${quote(name)} is not among the variables (${list(variables)})${others}${hint}`,
  );
}
