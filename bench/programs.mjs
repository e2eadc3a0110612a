// How each program is run. `prepare` gets a job: the system as `file`, `ring`, and text in a format by `input(format)`;
// the path for the result as `output`; `save(name, text)` for a scratch file; and `cli`, the path of modlift.
// It gives the command, or undefined if the program cannot do this system. `ownFigures` reads, from what the
// program printed, figures that take the place of those of its process. `setUp` comes before each run, outside the
// timing, and gives further `flags` and a `tearDown`.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export function modlift(command, ...flags) {
  return {
    label: ['modlift', ...flags].join(' '),
    prepare: ({ cli, file, output }) => [process.execPath, cli, command, file, ...flags, '-o', output],
  };
}

/** The playground in headless Chromium, which has loaded the page when the clock starts. */
export const playground = {
  label: 'playground',
  prepare: ({ file, output }) => [
    process.execPath,
    fileURLToPath(new URL('playground.mjs', import.meta.url)),
    file,
    output,
  ],
  ownFigures: (message) => ({ seconds: Number(/seconds: (\S+)/.exec(message)[1]), megabytes: undefined }),
};

export function msolve(...flags) {
  return {
    label: ['msolve', ...flags].join(' '),
    needs: 'msolve',
    prepare: ({ ring, input, save, output, threads }) =>
      ring.ordering.name === 'dp' && !ring.field.generator
        ? ['msolve', ...flags, '-t', `${threads}`, '-f', save('input.ms', input('msolve')), '-o', output]
        : undefined,
  };
}

const eachGenerator = 'for (int @i = 1; @i <= ncols(@result); @i++) { write(@out, @result[@i]); }';

/** `call` computes from the ideal `I`, and `print` writes `@result` to the link `@out`. */
export function singular(library, call, print = eachGenerator) {
  return {
    label: `Singular ${call}`,
    needs: 'Singular',
    prepare: ({ input, save, output, threads }) => {
      const ideal = input('singular');
      const lines = [
        `LIB "${library}";`,
        ideal,
        'short = 0; option(redSB);',
        `def @result = ${call.replace(/\bI\b/, /^ideal (\w+)/m.exec(ideal)[1])};`,
        `link @out = ${JSON.stringify(`:w ${output}`)}; open(@out);`,
        print,
        'close(@out); quit;',
      ];
      return ['Singular', '-q', `--cpus=${threads}`, save(`${/\w+/.exec(call)}.sing`, lines.join('\n'))];
    },
  };
}

/** Giac's basis in dp over Q. Like ours by default, it is tested at a further prime and not proved. */
export const giac = {
  label: 'Giac gbasis',
  needs: 'giac',
  prepare: ({ ring, polynomials, save, output, threads }) => {
    if (ring.ordering.name !== 'dp' || ring.field.characteristic || ring.field.generator) return undefined;
    const lines = [
      `threads:=${threads}; proba_epsilon:=1e-7;`,
      `basis_:=gbasis([${polynomials.map((f) => ring.format(f))}],[${ring.variables}],revlex):;`,
      `file_:=fopen(${JSON.stringify(output)}):;`,
      'for f_ in basis_ do fprint(file_,Unquoted,f_,"\\n"); od:;',
      'fclose(file_):;',
    ];
    // It leaves a file in its working directory.
    return ['env', '-C', dirname(output), 'giac', save('input.giac', `${lines.join('\n')}\n`)];
  },
};

/** `call` computes a vector from the vector of polynomials `F`. Its entries are written one a line. */
export function gp(call) {
  return {
    label: `gp ${call}`,
    needs: 'gp',
    prepare: ({ ring, polynomials, save, output }) => {
      const list = `[${polynomials.map((f) => ring.format(f))}]`;
      const lines = [
        `F = ${list}${ring.field.characteristic ? ` * Mod(1, ${ring.field.characteristic})` : ''};`,
        `foreach(${call}, f, write(${JSON.stringify(output)}, lift(f)));`,
        'quit',
      ];
      return ['gp', '-q', '-f', '-D', 'parisizemax=2G', save('input.gp', `${lines.join('\n')}\n`)];
    },
  };
}
