import { InputError } from '@modlift/polynomial';
import { optionName } from './advice';
import { requestedGenerator } from './field';
import { within } from './located';
import { namesWithRoles } from './parameters';
import type { Request } from './system';
import { parseVariables } from './variables';

/**
 * The request with the imaginary unit in its usual spelling or, unless it is translated, as the field's generator.
 * @throws InputError if the option is no name, or contradicts another.
 */
export function withImaginary(request: Request): Request {
  const { imaginary, minimalPolynomial, translates } = request;
  if (imaginary === undefined || imaginary === '') return request;
  const option = optionName(request, 'imaginary');
  const names = typeof imaginary === 'string' ? within(option, () => parseVariables(imaginary)) : [];
  const [name] = names;
  if (names.length !== 1) throw new InputError('option', `expected one name for ${option}, such as I`);
  if (namesWithRoles(request).includes(name)) {
    throw new InputError('option', `${option} names ${name}, which is also listed as an unknown or a parameter`);
  }
  if (minimalPolynomial !== undefined && (!translates || requestedGenerator(request) === name)) {
    throw new InputError('option', `give ${option} or ${optionName(request, 'minimalPolynomial')}, not both`);
  }
  return { ...request, imaginary: name, minimalPolynomial: translates ? minimalPolynomial : `${name}^2+1` };
}
