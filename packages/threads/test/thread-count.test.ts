import { expect, test } from 'vitest';
import { addressSpaceLimit, threadCountFor } from '../src/thread-count';

const mount = (root, point, type, options) => `36 27 0:32 ${root} ${point} rw shared:9 - ${type} cgroup ${options}\n`;
const reader = (files) => (path) => files[path] ?? '';

function version2(group, quotas, root = '/', point = '/sys/fs/cgroup') {
  return {
    '/proc/self/cgroup': `0::${group}\n`,
    '/proc/self/mountinfo': mount('/', '/', 'ext4', 'rw') + mount(root, point.replace(' ', '\\040'), 'cgroup2', 'rw'),
    ...Object.fromEntries(Object.entries(quotas).map(([at, quota]) => [`${point}${at}/cpu.max`, `${quota} 100000\n`])),
  };
}

function version1(group, quotas, root = '/') {
  const point = '/sys/fs/cgroup/cpu,cpuacct';
  const files = Object.entries(quotas).flatMap(([at, quota]) => [
    [`${point}${at}/cpu.cfs_quota_us`, `${quota}\n`],
    [`${point}${at}/cpu.cfs_period_us`, '50000\n'],
  ]);
  return {
    '/proc/self/cgroup': `5:cpuset:/other\n4:cpu,cpuacct:${group}\n0::/\n`,
    '/proc/self/mountinfo': [
      mount('/', '/sys/fs/cgroup/unified', 'cgroup2', 'rw'),
      mount('/', '/sys/fs/cgroup/cpuset', 'cgroup', 'rw,cpuset'),
      mount(root, point, 'cgroup', 'rw,cpu,cpuacct'),
    ].join(''),
    ...Object.fromEntries(files),
  };
}

const limits = (soft) => ({
  '/proc/self/limits': `Max file size    1000    1000    bytes\nMax address space    ${soft}    unlimited    bytes\n`,
});

test.each([
  ['a system without these files', {}, 64],
  ['no quota in version 2', version2('/a', { '/a': 'max' }), 64],
  ['a container of version 2', version2('/', { '': 400_000 }), 4],
  ['a part of a core', version2('/', { '': 10_000 }), 1],
  ['two cores and a half', version2('/', { '': 250_000 }), 3],
  ['more than the machine has', version2('/', { '': 10_000_000 }), 64],
  ['a tighter group further out', version2('/a/b/c', { '/a': 200_000, '/a/b': 'max', '/a/b/c': 800_000 }), 2],
  ['a tighter group further in', version2('/a/b', { '/a': 800_000, '/a/b': 300_000, '/a/c': 100_000 }), 3],
  ['a mount point with a space', version2('/a', { '/a': 200_000 }, '/', '/my groups'), 2],
  ['a mount of some other group', version2('/a', { '': 200_000 }, '/b'), 64],
  ['no quota in version 1', version1('/a', { '': -1, '/a': -1 }), 64],
  ['a container of version 1', version1('/docker/id', { '': 100_000 }, '/docker/id'), 2],
  ['nested groups of version 1', version1('/pod/id/job', { '': 250_000, '/job': -1 }, '/pod/id'), 5],
  ['files that make no sense', version2('/', { '': 'soon' }), 64],
  ['ulimit -v 8000000', limits(8_192_000_000), 2],
  ['ulimit -v 2000000', limits(2_048_000_000), 1],
])('on 64 cores, %s', (_, files, threads) => {
  expect(threadCountFor(64, reader(files))).toBe(threads);
});

test('the limit on address space is the soft one', () => {
  expect([12345, 'unlimited'].map((soft) => addressSpaceLimit(reader(limits(soft))))).toEqual([12345, Infinity]);
});
