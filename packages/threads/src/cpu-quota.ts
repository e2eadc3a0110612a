import { posix } from 'node:path';
import type { ReadFile } from './system-file';

/** The two versions of control groups, which a system may have side by side. */
const versions = [
  {
    membership: /^0::(.*)$/m,
    fileSystem: /^cgroup2 /,
    quotaAndPeriod: (folder: string, read: ReadFile): string[] => read(`${folder}/cpu.max`).split(' '),
  },
  {
    membership: /^\d+:(?:[^:\n]*,)?cpu(?:,[^:\n]*)?:(.*)$/m,
    fileSystem: /^cgroup \S* (?:\S*,)?cpu(?:,|$)/,
    quotaAndPeriod: (folder: string, read: ReadFile): string[] =>
      ['quota', 'period'].map((name) => read(`${folder}/cpu.cfs_${name}_us`)),
  },
];

function unescapePath(path: string): string {
  return path.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
}

/** The folders of a group and of the groups around it. A container's mount shows only the groups below its root. */
function foldersOf(group: string, mount: string): string[] {
  const [root, mountPoint] = mount.split(' ').slice(3, 5).map(unescapePath);
  const steps = posix.relative(root, group).split('/').filter(Boolean);
  if (steps[0] === '..') return [];
  return [mountPoint, ...steps.map((_, depth) => posix.join(mountPoint, ...steps.slice(0, depth + 1)))];
}

/** How many cores' worth of time the control groups of this process allow it: maybe a fraction, or Infinity. */
export function cpuQuota(read: ReadFile): number {
  const memberships = read('/proc/self/cgroup');
  const mounts = read('/proc/self/mountinfo').split('\n');
  const quotas = versions.flatMap(({ membership, fileSystem, quotaAndPeriod }) => {
    const group = membership.exec(memberships)?.[1];
    if (group === undefined) return [];
    return mounts
      .filter((mount) => fileSystem.test(mount.split(' - ')[1] ?? ''))
      .flatMap((mount) => foldersOf(group, mount))
      .map((folder) => quotaAndPeriod(folder, read))
      .map(([quota, period]) => Number(quota) / Number(period));
  });
  // A group without a quota has `max`, −1 or no file.
  return Math.min(...quotas.filter((cores) => cores > 0));
}
