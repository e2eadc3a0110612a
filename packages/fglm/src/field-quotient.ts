import { withWideRows } from '@modlift/f4/internal';
import { type Residue, type ResidueField, residueField, type Vector } from '@modlift/number-theory/internal';
import type { PackedPolynomials } from '@modlift/polynomial';
import { Algebra } from './algebra';
import { changeOrdering } from './change-ordering';
import type { Enumeration } from './enumeration';
import { withKernel } from './kernel';
import { characteristicPolynomial, minimalPolynomial, type Parametrization, parametrize } from './linear-form';
import { multiplyElements, normalForms } from './products';
import { RowSpace } from './row-space';
import type { Space } from './space';
import type { Staircase } from './staircase';
import { WideSpace } from './wide-space';

/** What `Quotient` does, over one finite field of any kind. Polynomials are packed as the field packs them. */
export class FieldQuotient<R extends Residue> {
  constructor(
    private readonly staircase: Staircase,
    private readonly field: ResidueField<R>,
    private readonly residues: Uint32Array,
    private readonly poll?: () => void,
  ) {}

  changeOrdering(enumeration: Enumeration): PackedPolynomials {
    return this.inAlgebra((algebra) => changeOrdering(algebra, enumeration));
  }

  normalForms(polynomials: PackedPolynomials): Vector<R>[] {
    return this.inAlgebra((algebra) => normalForms(algebra, polynomials).map((row) => algebra.space.toResidues(row)));
  }

  multiply(factor: Vector<R>, elements: readonly Vector<R>[]): Vector<R>[] {
    return this.inAlgebra((algebra) => {
      const { space } = algebra;
      const rows = elements.map((element) => space.fromResidues(element));
      return multiplyElements(algebra, space.fromResidues(factor), rows).map((row) => space.toResidues(row));
    });
  }

  minimalPolynomial(form: readonly number[]): Vector<R> {
    return this.inAlgebra((algebra) => minimalPolynomial(algebra, this.inField(form)));
  }

  characteristicPolynomial(form: readonly number[]): Vector<R> {
    return this.inAlgebra((algebra) => characteristicPolynomial(algebra, this.inField(form)));
  }

  parametrize(form: readonly number[]): Parametrization<Vector<R>> {
    return this.inAlgebra((algebra) => parametrize(algebra, this.inField(form)));
  }

  private inField(form: readonly number[]): R[] {
    return form.map((coefficient) => this.field.fromInteger(coefficient));
  }

  private inAlgebra<Result>(compute: (algebra: Algebra<R>) => Result): Result {
    const { staircase, field, residues } = this;
    const [{ modulus }, dimension] = [field, staircase.standard.length];
    const within = (space: Space): Result => compute(new Algebra(space as Space<R>, staircase, field.unpack(residues)));
    if (typeof modulus === 'number') return withKernel((kernel) => within(new RowSpace(kernel, modulus, dimension)));
    return withWideRows(residueField(modulus), this.poll, (rows) => within(new WideSpace(rows, dimension)));
  }
}
