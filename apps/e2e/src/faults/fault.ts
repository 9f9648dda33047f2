import type { Deployment } from '../testing/deployment';
import type { Dice } from './dice';

export const PHASES = ['submissions', 'cut-off', 'allocation', 'publication'] as const;

export type Phase = (typeof PHASES)[number];

export interface Fault<Target = any> {
  readonly kind:
    'kill' | 'freeze' | 'silence' | 'synchronous failover' | 'lagging failover' | 'failover' | 'lost leader';
  readonly part: string;
  /** All, unless given. */
  readonly phases?: readonly Phase[];
  /** What must go on while it lasts. It lasts until that has been seen. */
  readonly spares?: 'saves' | 'saves and rounds';
  /** Does the slow work beforehand, so that the fault lands when it is meant to. */
  aim(target: Target, scene: Scene): Strike | Promise<Strike>;
}

export interface Scene {
  readonly dice: Dice;
  readonly phase: Phase;
  readonly counselling: string;
  /** For a promoted replica that was behind, before any service can reach it. */
  onRewind(): Promise<void>;
}

export interface Strike {
  /** One that waits for its chance says when it landed, and on what. */
  land(): void | Promise<void | { at: number; on: string }>;
  /** For one that the product must end by itself. */
  isOver?(): boolean;
  /** Resolves when the part is back. */
  lift?(): unknown;
}

export interface Copy {
  readonly service: string;
  readonly monitor: string;
  url(): string;
}

/** A deployment, and the ways in which it can be broken. */
export interface Stage {
  readonly deployment: Deployment;
  readonly copies: readonly Copy[];
  /** One example consumer runs with each. */
  readonly consumerFlags: readonly string[][];
  /** By file name. */
  logs(): Record<string, string>;
  /** Rejects or hangs while a worker could get no job. */
  pingQueue?(): Promise<unknown>;
  allotmentTopic?(): Promise<any[]>;
}

export const nameOf = ({ kind, part }: Fault) => `${kind}: ${part}`;
