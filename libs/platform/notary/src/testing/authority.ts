import * as domain from '@avantan/counselling';
import { Scenario } from '@avantan/counselling/testing';
import { type Allocation, type Market, spareRowsIn } from '@avantan/market';
import { Chain, checkProof, KeyRing, type Papers, type Proof, PROOF_FORMAT } from '@avantan/proof';
import type { BundledRound } from '@avantan/proof/rounds';
import { receiptPayload } from '../receipts';
import { nativeCheck, SigningKey } from '../signing-key';
import { statementsOwed } from '../statements';
import { commitTo } from '../trees/commit-to';
import { RoundTrees } from '../trees/round-trees';

export const KEY = new SigningKey('a secret for tests, and for nothing else');

/** A scenario's clock stands still, so instants are made from the counselling's version. Acts come after its events. */
const instant = (version: number, isAct = false) => `${String(version).padStart(6, '0')}${isAct ? '.5' : '.0'}`;

export interface Run {
  applications: domain.Application[];
  market: Market;
  allocation: Allocation;
}

/** A counselling in memory that signs as the services do. */
export class Authority extends Scenario {
  /** Lets a test change what the next round commits to. */
  cheat?: (run: Run) => Run;
  /** By cut-off. A scenario's constructor appends events, so no field here can have an initial value. */
  declare runs: Map<number, Run & { trees: RoundTrees }>;

  protected override record(decided: domain.CounsellingEvent) {
    let event = decided;
    if (event.type === 'RoundAllocated') {
      const [counselling, honest] = [this.counselling, { ...this.result!, applications: this.applications }];
      const run = (this.cheat ?? ((same) => same))({ ...honest, market: this.market! });
      const { roots, commitment } = commitTo(counselling, run.applications, run.market, run.allocation);
      (this.runs ??= new Map()).set(event.cutOff, {
        ...run,
        trees: new RoundTrees(counselling, run.allocation, commitment),
      });
      event = { ...event, summary: { ...event.summary, roots } };
    }
    if (event.type === 'RoundPublished' || event.type === 'RoundAnnulled') {
      const after = domain.evolveCounselling(this.recorded, event);
      const rounds = after.rounds.map((round) => ({ ...round, closesAt: instant(round.cutOff ?? 0) }));
      event = { ...event, ...statementsOwed(KEY, { ...after, rounds }, event.round, instant(after.version)) };
    }
    super.record(event);
  }

  papersOf(applicant: string): Papers {
    const { statements, version } = this.recorded;
    const [about, { seat }] = [{ counselling: 'test', applicant }, this.of(applicant)];
    const receipts = this.eventsOf(applicant)
      .filter(({ event }) => !['SeatAllotted', 'StandingRestored', 'Enrolled'].includes(event.type))
      .map(({ event, version, asOf }) => {
        const facts = { ...about, id: `${version}`, version, recordedAt: instant(asOf, true), by: 'applicant' };
        return KEY.sign('receipt', receiptPayload(facts, event));
      });
    const letter = seat && {
      ...about,
      ...domain.provenSeat(seat),
      round: seat.round,
      issuedAt: instant(version, true),
    };
    return {
      keys: [KEY.publicKey],
      statements: [...statements],
      receipts,
      letters: letter ? [KEY.sign('letter', letter)] : [],
    };
  }

  proofOf(
    applicant: string,
    round = domain.lastPublishedRound(this.recorded)!.number,
    kept: Partial<Papers> = {},
  ): Proof {
    const inclusionIn = (number: number) => {
      const run = this.runOf(number);
      const application = run?.applications.find(({ id }) => id === applicant);
      return (application && run!.trees.inclusionOf(application)) ?? null;
    };
    const inclusion = inclusionIn(round);
    const least = this.recorded.policy.hideRanksBelow ?? 0;
    return {
      ...{ ...PROOF_FORMAT, counselling: 'test', applicant, round, ...this.papersOf(applicant) },
      ...{ isSigning: true, statement: this.recorded.rounds[round - 1]!.statement },
      ...{ inclusion, earlier: inclusionIn(round - 1) },
      closingRanks: inclusion ? this.runOf(round)!.trees.closingRanksFor(inclusion, least) : [],
      kept: { keys: [], statements: [], receipts: [], letters: [], ...kept },
    };
  }

  /** The codes of what her check says, but for what is in order. */
  remarksOn(...proof: Parameters<Authority['proofOf']>) {
    return unsoundIn(this.proofOf(...proof));
  }

  runOf(round: number) {
    return this.runs.get(this.recorded.rounds[round - 1]?.cutOff ?? 0);
  }

  recordsOf(round: number) {
    const { applications, trees } = this.runOf(round)!;
    return applications.map((application) => JSON.parse(trees.inclusionOf(application)!.record));
  }

  bundleOf(number: number): BundledRound {
    const [{ market, allocation }, { statements, rounds }] = [this.runOf(number)!, this.recorded];
    const until = statements.indexOf(rounds[number - 1]!.statement!) + 1;
    const chain = Chain.read('test', statements.slice(0, until), new KeyRing([KEY.publicKey], nativeCheck)) as Chain;
    const statement = chain.of(number)!;
    return {
      ...{ ...statement, ...market, folder: `round-${number}`, anonymous: false, signed: { chain, statement } },
      allotments: new Map(allocation.allotments.map((seat) => [seat.applicant, seat])),
      grants: new Map(),
      spareRows: spareRowsIn(allocation.seatStatus),
      roll: new Map(this.recordsOf(number).map((record) => [record.applicant, record])),
    };
  }
}

export function unsoundIn(proof: Proof) {
  return checkProof(proof, nativeCheck)
    .remarks.filter(({ weight }) => weight !== 'sound')
    .map(({ code }) => code);
}
