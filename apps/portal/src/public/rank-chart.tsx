import type { ReactNode } from 'react';
import type { RoundFragment } from '../api/generated';
import { number } from '../language/format';
import { w } from './public.words';

const COLOURS = ['#3546b8', '#b4460a', '#14703a', '#9c2a8f', '#0b6d82', '#6b5a00', '#a61e1e', '#444a5e'];
const PLOT = { left: 62, right: 350, top: 10, bottom: 170 };
const STEPS = 4;

export function colourOf(line: number): string {
  return COLOURS[line % COLOURS.length]!;
}

/** A line has a rank, or none, for each round. The table under the chart is its key, and gives the same figures. */
export function RankChart({
  rounds,
  lines,
}: {
  rounds: readonly RoundFragment[];
  lines: readonly (readonly (number | null)[])[];
}): ReactNode {
  const step = roundedUp(Math.max(STEPS, ...lines.flat().map((rank) => rank ?? 0)) / STEPS);
  const x = (index: number): number => PLOT.left + ((index + 0.5) / rounds.length) * (PLOT.right - PLOT.left);
  const y = (rank: number): number => PLOT.bottom - (rank / (step * STEPS)) * (PLOT.bottom - PLOT.top);
  return (
    <svg viewBox="0 0 360 206" role="img" aria-label={w.chart} fontSize={11} fill="#565c70">
      {Array.from({ length: STEPS + 1 }, (_, index) => index * step).map((rank) => (
        <g key={rank}>
          <line x1={PLOT.left} x2={PLOT.right} y1={y(rank)} y2={y(rank)} stroke="#dfe2ec" />
          <text x={PLOT.left - 6} y={y(rank) + 4} textAnchor="end">
            {number(rank)}
          </text>
        </g>
      ))}
      {rounds.map(({ kind, ordinal }, index) => (
        <text key={index} x={x(index)} y={PLOT.bottom + 18} textAnchor="middle">
          {kind !== rounds[index - 1]?.kind || rounds.length <= 7 ? w[kind] : ''}
          <tspan x={x(index)} y={PLOT.bottom + 31}>
            {ordinal}
          </tspan>
        </text>
      ))}
      {lines.map((ranks, line) => {
        const points = ranks.flatMap((rank, index) => (rank === null ? [] : [[x(index), y(rank)] as const]));
        return (
          <g key={line} fill={colourOf(line)}>
            <polyline points={points.join(' ')} fill="none" stroke={colourOf(line)} strokeWidth={2} />
            {points.map(([cx, cy]) => (
              <circle key={cx} cx={cx} cy={cy} r={3.5} />
            ))}
          </g>
        );
      })}
    </svg>
  );
}

/** To one significant digit. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Math.ceil(value / unit) * unit;
}
