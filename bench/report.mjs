import { median } from './session.mjs';
import { OURS } from './site.mjs';
import { ROWS } from './targets.mjs';

const number = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 1 ? 2 : value < 200 ? 1 : 0 });

function table([head, ...body]) {
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

/**
 * A Markdown table of medians.
 * @param results By editor: `{ samples: { [figure]: number[] }, stopped: { [measure]: 'timed out' | 'failed' } }`
 * @param {boolean} judge Whether to hold the figures against the targets.
 */
export function report(results, judge) {
  const editors = Object.keys(results);
  const figureOf = (editor, figure) => results[editor]?.samples[figure] && median(results[editor].samples[figure]);

  function cell(editor, { measure, figure }) {
    const value = figureOf(editor, figure);
    if (value !== undefined) return `${number(value)} (${results[editor].samples[figure].length})`;
    return results[editor].stopped[measure] ?? '';
  }

  function verdict({ figure, targets }) {
    const ours = figureOf(OURS, figure);
    if (ours === undefined) return '';
    const peers = editors.filter((editor) => editor !== OURS).flatMap((editor) => figureOf(editor, figure) ?? []);
    const best = peers.length ? Math.min(...peers) : undefined;
    return targets
      .map((target) => target(ours, best, (other) => figureOf(OURS, other)))
      .map((result) => (result ? `${result.met ? 'met' : 'MISSED'}: ${result.text}` : 'nothing to compare with'))
      .join('; ');
  }

  const rows = ROWS.filter((row) => editors.some((editor) => cell(editor, row)));
  return table([
    ['Median (samples)', 'Unit', ...editors, ...(judge ? ['Target'] : [])],
    ...rows.map((row) => [
      row.label,
      row.unit,
      ...editors.map((editor) => cell(editor, row)),
      ...(judge ? [verdict(row)] : []),
    ]),
  ]);
}
