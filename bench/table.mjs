const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2));

export function describeTime({ status, seconds }) {
  return { done: () => figure(seconds), timeout: () => `over ${seconds}`, failed: () => 'failed' }[status]?.() ?? '–';
}

/** Our time over the peer's. It is only a bound if one of them ran out of time. */
function ratioOf(ours, peer) {
  if (!ours.seconds || !peer.seconds || (ours.status !== 'done' && peer.status !== 'done')) return undefined;
  return {
    value: ours.seconds / peer.seconds,
    bound: peer.status !== 'done' ? '< ' : ours.status !== 'done' ? '> ' : '',
  };
}

function describeMean(ratios) {
  const known = ratios.filter(Boolean);
  const bounds = [...new Set(known.map(({ bound }) => bound))].join('');
  if (known.length === 0 || bounds.length > 2) return '–';
  const mean = Math.exp(known.reduce((sum, { value }) => sum + Math.log(value), 0) / known.length);
  return `**${bounds}${figure(mean)}**${known.length < ratios.length ? ` (of ${known.length})` : ''}`;
}

/** `same`, `DIFFERENT`, or `–` if fewer than two programs finished. */
export function compareAnswers(results) {
  const digests = results.flatMap(({ digest }) => digest ?? []);
  return digests.length < 2 ? '–' : new Set(digests).size === 1 ? 'same' : 'DIFFERENT';
}

/** A set's report in Markdown. */
export function table({ title, machine, runs, programs: [ours, ...peers], rows }) {
  const cells = (result) => [describeTime(result), result.megabytes ?? '–'];
  const ratios = peers.map((_, i) => rows.map(({ results }) => ratioOf(results[0], results[i + 1])));
  const describeRatio = (ratio) => (ratio ? ratio.bound + figure(ratio.value) : '–');
  const head = [
    'system',
    `\`${ours}\`, s`,
    'MB',
    ...peers.flatMap((peer, i) => [`\`${peer}\`, s`, 'MB', i === 0 ? 'ratio' : `ratio to \`${peer}\``]),
    'answers',
  ];
  const lines = [
    head,
    head.map((_, i) => (i === 0 || i === head.length - 1 ? '---' : '--:')),
    ...rows.map(({ system, results: [first, ...others] }, row) => [
      system.replaceAll('|', '\\|'),
      ...cells(first),
      ...others.flatMap((result, i) => [...cells(result), describeRatio(ratios[i][row])]),
      compareAnswers([first, ...others]),
    ]),
    ...(peers.length > 0
      ? [['geometric mean', '', '', ...ratios.flatMap((column) => ['', '', describeMean(column)]), '']]
      : []),
  ];
  const note = `${machine}; ${runs === 1 ? 'one run' : `the best of ${runs} runs`}. A ratio is our time over the peer's.`;
  return `### ${title}\n\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}\n\n${note}\n`;
}
