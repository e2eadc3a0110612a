import { type Input, type ReadOptions, readPolynomials, readSystem, type System } from '@modlift/formats';
import { remarkOnAbsentNames } from '@modlift/formats/internal';
import { InputError } from '@modlift/polynomial';
import { CommonNames } from 'modlift/internal';
import { sourceOf } from './arguments/equations';
import { readFrom, type Source } from './input';

/** How a command reads its arguments, each of which is a file, `-` or equations. */
export interface Reader {
  /** Reads a system, with the ring that the flags ask for. */
  read(args: string | readonly string[], options?: ReadOptions): Promise<System>;
  /** Reads the second argument into the ring of the first. */
  readInto(first: System, argument: string): Promise<System>;
  /** Reads each argument as a system, into one ring. Unless the first declares it, it has the names of all. */
  readTogether(args: readonly string[]): Promise<System[]>;
}

interface Hooks {
  /** Runs the parsing, to count its time. */
  timed<R>(step: () => Promise<R>): Promise<R>;
  /** Is shown the system that fixes the ring, and may refuse it. */
  accept(system: System): void;
  warn(message: string): void;
}

export function createReader(options: ReadOptions, { timed, accept, warn }: Hooks): Reader {
  let usesStdin = false;
  function locate(args: readonly string[], first?: number, names?: readonly string[]): Source {
    if (args.length === 1 && args[0] === '-') {
      if (usesStdin) throw new InputError('option', 'only one file can come from stdin');
      usesStdin = true;
    }
    return sourceOf(args, first, names);
  }

  async function parse(source: Source, reader: (input: Input) => Promise<System>): Promise<System> {
    const system = await readFrom(source, (input) => timed(() => reader(input)));
    for (const warning of system.warnings) warn(warning);
    return system;
  }

  async function readFirst(source: Source, more?: ReadOptions): Promise<System> {
    const system = await parse(source, (input) => readSystem(input, { ...options, ...more }));
    accept(system);
    return system;
  }

  async function readOthers(first: System, sources: readonly Source[]): Promise<System[]> {
    const systems = [first];
    for (const source of sources)
      systems.push(await parse(source, (input) => readPolynomials(first.ring, input, options)));
    for (const remark of remarkOnAbsentNames(systems, options)) warn(remark);
    return systems;
  }

  return {
    read: async (args, more) => readFirst(locate([args].flat()), more),
    readInto: async (first, argument) => (await readOthers(first, [locate([argument], 2, first.ring.variables)]))[1],
    async readTogether([argument, ...rest]) {
      const shared = { ...options, hasMoreInput: true, order: undefined };
      const first = locate([argument]);
      const { ring } = await readFrom(first, (input) => timed(() => readSystem(input, shared)));
      const others = rest.map((other, index) => locate([other], index + 2, ring.variables));
      const common = new CommonNames(ring, shared);
      for (const source of others) await readFrom(source, (input) => timed(() => common.add(input)));
      const names = await readFrom(first, (input) => timed(() => common.admittedBy(input)));
      return readOthers(await readFirst(first, { hasMoreInput: true, ...names }), others);
    },
  };
}
