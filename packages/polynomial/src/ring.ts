import { AbstractRing } from './abstract-ring';
import { Evaluator } from './parse/evaluator';
import { Scanner } from './parse/scanner';
import type { Polynomial } from './polynomial';

/** The polynomials in named variables over a field, with a monomial ordering. No method changes its arguments. */
export class PolynomialRing<T> extends AbstractRing<T> {
  /**
   * Reads an expression such as `(x+1)^2 - 3/4*y` or `2x² − 0.5y`. An equation gives the difference of its sides.
   * @throws InputError with the line and column, if the text is no polynomial of this ring or can be read in two ways.
   */
  parse(text: string): Polynomial<T> {
    return new Evaluator(this, new Scanner(text)).equation();
  }
}
