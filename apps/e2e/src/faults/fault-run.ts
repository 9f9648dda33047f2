import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { eventually } from '@avantan/harness';
import { AdmissionList } from '../testing/admission-list';
import { type Api, inSeconds } from '../testing/api';
import { Balancer } from './balancer';
import type { Party } from './cast';
import { BUSY, Crowd, type Habits, STEADY } from './crowd';
import type { Dice } from './dice';
import type { Stage } from './fault';
import { judgeCommands, judgeRounds, judgeStore, judgeTopic, judgeViews } from './judge';
import { Ledger, POLICY } from './ledger';
import { persist } from './persist';
import type { RoundPlan } from './plan';
import { Reader } from './reader';
import { ReadyWatch } from './ready-watch';
import type { Report } from './report';
import { RoundRun } from './round-run';
import { storedCommands } from './store';

const ROUNDS_IN_A_COUNSELLING = 6;
const A_WEEK = 7 * 24 * 3600;

/** Runs counsellings under faults, and holds each against its ledger. */
export class FaultRun {
  private readonly ending = new AbortController();
  private readonly feeds: object[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly dice: Dice,
    private readonly report: Report,
  ) {}

  async run(plans: readonly RoundPlan[]) {
    const { stage, report, ending } = this;
    try {
      const gateways = stage.copies.filter(({ service }) => service === 'gateway');
      const api = stage.deployment.api([await new Balancer(gateways, report).start(ending.signal)]);
      const bystanders = await this.enrol(api.of('bystanders'), STEADY);
      await bystanders.operator.do('scheduleRound', { kind: 'REGULAR', closesAt: inSeconds(A_WEEK) });
      await bystanders.operator.reach(1, 'OPEN');
      new ReadyWatch(stage, bystanders.operator, bystanders.ledger.idle, report).start(ending.signal);

      for (let done = 0; done < plans.length; done += ROUNDS_IN_A_COUNSELLING) {
        const main = await this.enrol(api.of(`faults-${done}`), BUSY);
        bystanders.crowd.start(this.dice.fork());
        await this.counselling(main, bystanders, plans.slice(done, done + ROUNDS_IN_A_COUNSELLING));
        await bystanders.crowd.stop();
        await judgeCommands(stage.deployment, bystanders);
        await this.account(main);
        report.print(`${main.operator.id} has been judged`);
      }
      await this.account(bystanders);
    } finally {
      ending.abort();
    }
  }

  private async enrol(operator: Api, habits: Habits): Promise<Party> {
    const ledger = new Ledger(this.dice.fork());
    await persist(() => operator.do('createCounselling', { title: 'Under faults', ...POLICY }));
    await eventually('the import', async () => (await operator.import(ledger.files())).status === 0);
    return { operator, ledger, crowd: new Crowd(operator, ledger, habits, this.report, this.ending.signal) };
  }

  private async counselling(main: Party, bystanders: Party, plans: readonly RoundPlan[]) {
    const { stage, dice, report } = this;
    const { operator, ledger } = main;
    const reader = new Reader(operator.service, ledger, this.ending.signal);
    const consumers = stage.consumerFlags.map(
      (flags, at) => new AdmissionList(operator, join(stage.deployment.folder, `${operator.id}-${at}`), flags),
    );
    try {
      for (const [at, plan] of plans.entries()) {
        await Promise.all(consumers.map((consumer) => consumer.kill().then(() => consumer.start())));
        const round = new RoundRun({ stage, dice, report, main, bystanders }, at + 1);
        await round.run(at + 1 === plans.length ? 'FINAL' : 'REGULAR', plan);
      }
      judgeViews(await reader.stop(), ledger);
      await judgeStore(stage.deployment);
      await judgeCommands(stage.deployment, main);
      this.feeds.push(...(await judgeRounds(stage.deployment, main, plans.length)));
      if (stage.allotmentTopic) await judgeTopic(stage.allotmentTopic, this.feeds);
      for (const [at, consumer] of consumers.entries()) {
        const what = () =>
          `the list of the consumer with the flags [${stage.consumerFlags[at]}]. It said:\n${consumer.output.slice(-2000)}`;
        await eventually(what, () => isDeepStrictEqual(consumer.seats, ledger.expected.at(-1)));
      }
    } finally {
      await Promise.all(consumers.map((consumer) => consumer.kill()));
    }
    report.count('reads checked', reader.reads);
    report.count('times that the reader was told to start again', reader.restarts);
  }

  private async account({ operator, ledger }: Party) {
    const keys = new Set((await storedCommands(this.stage.deployment, operator.id)).map(({ key }) => key));
    const givenUp = ledger.counted(keys).filter(({ isGivenUp }) => isGivenUp);
    this.report.count('commands given up on, and stored', givenUp.length);
    this.report.count('commands acknowledged that a lagging replica never had', ledger.lost.length);
  }
}
