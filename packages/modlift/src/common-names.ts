import { type Input, readPolynomials, readSystem } from '@modlift/formats';
import { InputError, type PolynomialRing } from '@modlift/polynomial';
import { parameterNamesOf } from '@modlift/polynomial/internal';
import type { Options } from './options';

type Names = Pick<Options, 'variables' | 'parameters'>;

/** Gathers the names that later inputs have and the first lacks, unless the options give the variables. */
export class CommonNames {
  private readonly variables: Set<string>;
  private readonly parameters: Set<string>;

  /** `ring` is that of the first input alone. */
  constructor(
    private readonly ring: PolynomialRing<unknown>,
    private readonly options: Options,
  ) {
    this.variables = new Set(ring.variables);
    this.parameters = new Set(parameterNamesOf(ring.field));
  }

  /** @throws InputError for a fault of this input. */
  async add(input: Input): Promise<void> {
    const { ring, options, variables, parameters } = this;
    if (options.variables !== undefined) return;
    try {
      await readPolynomials(ring, input, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const hasUnknowns = Boolean(options.unknowns?.length);
      const reading = { parameters: [...parameters], unknowns: undefined, denominators: hasUnknowns };
      const alone = await readSystem(input, { ...options, ...reading });
      for (const name of parameterNamesOf(alone.ring.field)) parameters.add(name);
      for (const name of alone.ring.variables)
        if (!variables.has(name)) (hasUnknowns ? parameters : variables).add(name);
    }
  }

  /** The options for a ring with the names of all inputs. */
  async all(): Promise<Names> {
    const { ring, options, variables, parameters } = this;
    if (options.variables !== undefined) return {};
    const hasMore = variables.size > ring.variables.length;
    const sorted = hasMore ? (await readSystem([...variables])).ring.variables : undefined;
    // A name that the first input has as a variable stays one.
    return { variables: sorted, parameters: [...parameters].filter((name) => !variables.has(name)) };
  }

  /** The same, or none if the first input declares a ring without those names. */
  async admittedBy(first: Input): Promise<Names> {
    const names = await this.all();
    if (names.variables === undefined) return names;
    try {
      await readSystem(first, { ...this.options, ...names });
      return names;
    } catch (error) {
      if (error instanceof InputError) return {};
      throw error;
    }
  }
}
