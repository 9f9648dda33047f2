import type { Headcount, Profile, ReservesMet } from './reserves-met';

/** Every merit is below this. */
export const ANY_MERIT = 2 ** 31 - 1;

export interface Member {
  /** Her index on the roll. */
  readonly applicant: number;
  /** Her place on the row's merit list. Lower is better. */
  readonly merit: number;
  readonly profile: Profile;
  readonly isGuaranteed: boolean;
}

/** Whom a newcomer would have to displace from a full row. */
export interface Contest {
  readonly rival: Member;
  /** The exchange would meet more reserves, so she wins at any rank. */
  readonly winsByReserve: boolean;
}

/** Those seated under one row. Its questions are answered by trying each exchange and counting. */
export class Intake {
  readonly members = new Set<Member>();
  guaranteed = 0;

  private readonly headcount = new Map<Profile, number>();
  /** Those who could be displaced, best first. Of one profile, only the last ever would be. */
  private readonly movable = new Map<Profile, Member[]>();
  private readonly contests = new Map<Profile, Contest | null>();
  private metNow?: number;

  constructor(private readonly reservesMet: (headcount: Headcount) => ReservesMet) {}

  get size(): number {
    return this.members.size;
  }

  copy(): Intake {
    const copy = new Intake(this.reservesMet);
    for (const member of this.members) copy.add(member);
    return copy;
  }

  add(member: Member): void {
    this.members.add(member);
    this.count(member.profile, 1);
    if (member.isGuaranteed) this.guaranteed++;
    else {
      const group = this.movable.get(member.profile) ?? [];
      group.splice(placeIn(group, member.merit), 0, member);
      this.movable.set(member.profile, group);
    }
  }

  /** Adds her, and returns whoever then has to go. */
  admit(member: Member, capacity: number): Member | undefined {
    this.add(member);
    return this.size > capacity ? this.removeWeakest() : undefined;
  }

  /** Removes the one without whom the best set remains. Undefined if all are guaranteed. */
  removeWeakest(): Member | undefined {
    const weakest = this.bestRemoval()?.member;
    if (!weakest) return undefined;
    this.members.delete(weakest);
    this.movable.get(weakest.profile)!.pop();
    this.count(weakest.profile, -1);
    return weakest;
  }

  /** Null if no rank would win her a place. */
  contest(profile: Profile): Contest | null {
    let contest = this.contests.get(profile);
    if (contest === undefined) {
      const removal = this.supposing(profile, () => this.bestRemoval());
      const gain = removal ? removal.met - (this.metNow ??= this.reservesMet(this.headcount).met) : -1;
      contest = removal && gain >= 0 ? { rival: removal.member, winsByReserve: gain > 0 } : null;
      this.contests.set(profile, contest);
    }
    return contest;
  }

  /** A newcomer is taken just if her merit is below this. */
  threshold(profile: Profile, capacity: number): number {
    if (this.size < capacity) return ANY_MERIT;
    const contest = this.contest(profile);
    return contest === null ? 0 : contest.winsByReserve ? ANY_MERIT : contest.rival.merit;
  }

  private bestRemoval(): { member: Member; met: number } | undefined {
    let best: { member: Member; met: number } | undefined;
    const count = this.reservesMet(this.headcount);
    for (const [profile, group] of this.movable) {
      const member = group.at(-1);
      if (!member) continue;
      const met = count.without(profile);
      if (!best || met > best.met || (met === best.met && member.merit > best.member.merit)) best = { member, met };
    }
    return best;
  }

  /** Asks a question as if one more applicant had this profile. */
  private supposing<T>(profile: Profile, ask: () => T): T {
    const heads = this.headcount.get(profile) ?? 0;
    this.headcount.set(profile, heads + 1);
    const answer = ask();
    this.headcount.set(profile, heads);
    return answer;
  }

  private count(profile: Profile, step: number): void {
    this.headcount.set(profile, (this.headcount.get(profile) ?? 0) + step);
    this.metNow = undefined;
    if (this.contests.size > 0) this.contests.clear();
  }
}

function placeIn(group: readonly Member[], merit: number): number {
  let [low, high] = [0, group.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (group[middle]!.merit < merit) low = middle + 1;
    else high = middle;
  }
  return low;
}
