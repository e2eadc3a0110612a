// The benchmark sets. A system is a name that families.mjs knows, or that of a file under --folder.
// `digest(path, ring)` reduces a result to a string that equal answers share: by default that of a basis.
import { digestIdeals, digestSolutions, eachIdeal } from './digest-solutions.mjs';
import { digestFactors, digestOverNumberField, digestWithParameters } from './digest-values.mjs';
import { onTwoWorkers, withCheckpoint } from './long-jobs.mjs';
import { giac, gp, modlift, msolve, playground, singular } from './programs.mjs';

export const sets = {
  quick: {
    title: 'Gröbner bases over Q, small systems',
    systems: ['cyclic6', 'katsura8', 'eco9', 'noon6', 'reimer5'],
    ours: modlift('gb'),
    peers: [msolve('-g', '2'), singular('modstd.lib', 'modStd(I,0)')],
  },
  q: {
    title: 'Gröbner bases over Q',
    systems: 'cyclic7 cyclic7-homogeneous cyclic8 ilias13 katsura10 katsura11 eco11 eco12 noon8 reimer7'.split(' '),
    ours: modlift('gb'),
    peers: [msolve('-g', '2'), giac],
  },
  fp: {
    title: 'Gröbner bases over a 31-bit prime field',
    systems: ['cyclic8-fp', 'katsura12-fp', 'eco13-fp', 'noon9-fp'],
    ours: modlift('gb'),
    peers: [msolve('-g', '2', '-l', '44')],
  },
  public: {
    title: 'Public benchmarks over prime fields',
    systems: [
      ...['KLYZ22', 'henrion7', 'minrank_d_2_p_2_q_9_r_2', 'gametwo7', 'jason210'],
      ...['cp_d_3_n_8_p_2', 'cp_d_4_n_8_p_8', 'bayes148', 'yang1'],
    ],
    ours: modlift('gb'),
    peers: [msolve('-g', '2', '-l', '44')],
  },
  'large-primes': {
    title: 'Gröbner bases over primes of 64 and 254 bits',
    systems: ['katsura9-bn254', 'quadrics8-bn254', 'quadrics8-goldilocks'],
    ours: modlift('gb'),
    peers: [singular('general.lib', 'std(I)')],
  },
  general: {
    title: 'Random systems over Q',
    systems: ['quadrics8', 'large-quadrics6', 'surface8', 'sparse40'],
    ours: modlift('gb'),
    peers: [msolve('-g', '2')],
  },
  'number-fields': {
    title: 'Gröbner bases over number fields',
    systems: ['1', '2', '3a', '3b', '4', '5', '6', '7', '8'].map((number) => `nf-I${number}`),
    ours: modlift('gb'),
    peers: [singular('nfmodstd.lib', 'simplify(nfmodStd(I),1)')],
    digest: digestOverNumberField,
  },
  parameters: {
    title: 'Gröbner bases with parameters',
    systems: ['katsura8-params', 'cyclic6-params', 'quadrics4-params'],
    ours: modlift('gb'),
    peers: [singular('general.lib', 'interred(slimgb(I))')],
    digest: digestWithParameters,
  },
  factor: {
    title: 'Factoring in one variable',
    systems: ['swinnerton-dyer128', 'swinnerton-dyer256', 'product1000', 'large-product1000', 'product1000-fp'],
    ours: modlift('factor'),
    peers: [gp('factor(F[1])[,1]')],
    digest: digestFactors,
  },
  'factor-multivariate': {
    title: 'Factoring in several variables',
    systems: [
      ...['dense-bivariate160', 'dense-product24', 'dense-product24-fp', 'dense-power20'],
      ...['sparse-pair100', 'sparse-triple20', 'toeplitz10', 'toeplitz10-fp', 'vandermonde9'],
    ],
    ours: modlift('factor'),
    peers: [singular('general.lib', 'factorize(I[1],1)')],
    digest: digestFactors,
  },
  modstd: {
    title: 'Gröbner bases over Q, beside Singular',
    systems: ['cyclic7', 'cyclic7-homogeneous', 'katsura9'],
    ours: modlift('gb'),
    peers: [singular('modstd.lib', 'modStd(I,0)')],
  },
  prove: {
    title: 'Proved Gröbner bases over Q',
    systems: ['cyclic7', 'cyclic7-homogeneous', 'katsura9', 'noon7', 'reimer6'],
    ours: modlift('gb', '--prove'),
    peers: [singular('modstd.lib', 'modStd(I,1)')],
  },
  local: {
    title: 'Proved standard bases in a local ordering',
    systems: ['steidel1'],
    ours: modlift('gb', '--prove'),
    peers: [singular('modstd.lib', 'modStd(I,1)')],
  },
  browser: {
    title: 'The playground in Chromium, beside the command line',
    systems: ['cyclic7', 'katsura10'],
    ours: playground,
    peers: [modlift('gb')],
  },
  solve: {
    title: 'Real solutions',
    systems: ['katsura9', 'katsura10', 'eco11', 'cyclic7', 'noon6'],
    ours: modlift('solve'),
    peers: [msolve()],
    digest: digestSolutions,
  },
  primes: {
    title: 'Associated primes',
    systems: ['four-body', 'reimer5', 'cassou', 'becker-niermann', 'zerodim12'],
    ours: modlift('primes'),
    peers: [singular('assprimeszerodim.lib', 'assPrimes(I)', eachIdeal), modlift('primes', '--prove')],
    digest: digestIdeals,
  },
  'minimal-primes': {
    title: 'Minimal primes in positive dimension',
    systems: [
      'Discriminant_5',
      'Geometry.Brocard_1',
      ...['106_2', '160_1', '311_1', '475_1'].map((number) => `Geometry.Chou.${number}`),
    ],
    ours: modlift('primes', '--minimal'),
    peers: ['minAssChar(I)', 'minAssGTZ(I)'].map((call) => singular('primdec.lib', call, eachIdeal)),
    digest: digestIdeals,
  },
  adjoint: {
    title: 'Adjoint ideals of rational nodal curves',
    systems: ['nodal7', 'nodal8', 'nodal9', 'nodal10'],
    ours: modlift('adjoint'),
    peers: [singular('paraplanecurves.lib', 'std(adjointIdeal(I[1]))')],
  },
  checkpoint: {
    title: 'With a checkpoint and without',
    systems: ['cyclic8'],
    ours: withCheckpoint,
    peers: [modlift('gb')],
  },
  cluster: {
    title: 'Two cluster workers of one thread, and two local threads',
    systems: ['cyclic8', 'katsura11', 'eco12'],
    ours: onTwoWorkers,
    peers: [modlift('gb', '--threads', '2')],
  },
  threads: {
    title: 'Two threads and one',
    systems: ['cyclic8', 'katsura11', 'eco12', 'reimer7', 'eco13-fp'],
    ours: modlift('gb', '--threads', '2'),
    peers: [modlift('gb', '--threads', '1')],
  },
};
