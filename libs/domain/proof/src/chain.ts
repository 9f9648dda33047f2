import type { Payload, Publication } from './formats/signed';
import { hashOf } from './hashes';
import type { KeyRing } from './jws';

export type Link<Says = Payload<'statement'>> = Says & { readonly jws: string; readonly hash: string };

export type ChainFault = 'UNSIGNED' | 'BROKEN' | 'REPEATED';

/** A counselling's statements, each of which names the one before. */
export class Chain {
  /** `links` are in order, and taken to be sound. */
  constructor(readonly links: readonly Link[]) {}

  static read(counselling: string, statements: readonly string[], keys: KeyRing): Chain | ChainFault {
    const links: Link[] = [];
    for (const jws of statements) {
      const says = keys.open('statement', jws);
      if (says?.counselling !== counselling) return 'UNSIGNED';
      if (says.previous !== (links.at(-1)?.hash ?? null)) return 'BROKEN';
      const last = new Chain(links).standing.at(-1);
      if (says.kind === 'ANNULMENT' && says.annuls !== last?.hash) return 'BROKEN';
      if (says.kind !== 'ANNULMENT' && says.round <= (last?.round ?? 0)) return 'REPEATED';
      links.push(linkOf(says, jws));
    }
    return new Chain(links);
  }

  /** The publications that no annulment has undone. */
  get standing(): Link<Publication>[] {
    return this.links.filter((link) => link.kind !== 'ANNULMENT').filter((link) => !this.annulmentOf(link));
  }

  of(round: number): Link<Publication> | undefined {
    return this.standing.find((link) => link.round === round);
  }

  annulmentOf({ hash }: Link): Link | undefined {
    return this.links.find((link) => link.kind === 'ANNULMENT' && link.annuls === hash);
  }

  /** Whether one came between an instant and a statement. */
  hasAnnulment(since: string, before: Link): boolean {
    return this.annulmentsBetween(since, before).length > 0;
  }

  /** An annulment goes back to its round's cut-off, and may undo what was recorded after that. */
  mayHaveUndone(recordedAt: string, before: Link): boolean {
    return this.annulmentsBetween(recordedAt, before).some(({ cutOff }) => cutOff <= recordedAt);
  }

  private annulmentsBetween(since: string, before: Link): Link[] {
    return this.links.filter(
      ({ kind, issuedAt }) => kind === 'ANNULMENT' && since <= issuedAt && issuedAt <= before.issuedAt,
    );
  }
}

export function linkOf(says: Payload<'statement'>, jws: string): Link {
  return { ...says, jws, hash: hashOf(jws) };
}
