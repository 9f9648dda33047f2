import './set-up.css';
import { Text } from '@mantine/core';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Tag } from '../../parts/notice';
import { stepWords, w } from './set-up.words';
import { type Standings, type Step, STEPS } from './standing';

const TONES = { done: 'good', missing: 'warning', optional: undefined } as const;

export function pathOf(step: Step): string {
  return `/operate/set-up/${step}`;
}

export function StepList({ standings, steps = STEPS }: { standings: Standings; steps?: readonly Step[] }): ReactNode {
  return (
    <ol className="set-up-steps">
      {steps.map((step) => (
        <li key={step}>
          <Link href={pathOf(step)}>
            <Mark step={step} standings={standings} />
            <div>
              <strong>{stepWords[step]}</strong>
              <Text size="sm">{standings[step].says}</Text>
            </div>
            <Tag tone={TONES[standings[step].state]}>{w[standings[step].state]}</Tag>
          </Link>
        </li>
      ))}
    </ol>
  );
}

/** The same in one line, above a step. */
export function Stepper({ standings, current }: { standings: Standings; current: Step }): ReactNode {
  return (
    <nav className="stepper unprinted" aria-label={w.steps}>
      <ol>
        {STEPS.map((step) => (
          <li key={step}>
            <Link
              href={pathOf(step)}
              aria-current={step === current ? 'step' : undefined}
              aria-label={`${stepWords[step]}: ${w[standings[step].state]}`}
            >
              <Mark step={step} standings={standings} />
              <span className="step-name">{stepWords[step]}</span>
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Mark({ step, standings }: { step: Step; standings: Standings }): ReactNode {
  const isDone = standings[step].state === 'done';
  return (
    <span className="step-mark" data-tone={isDone ? 'good' : undefined} aria-hidden>
      {isDone ? <Check size={18} /> : STEPS.indexOf(step) + 1}
    </span>
  );
}
