import { eventually } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import { DESKTOP, PHONE, Visitor } from '../testing/browser';
import { Mailbox } from '../testing/mailbox';
import { Platform } from '../testing/platform';
import { registrarsSheets } from './sheets';

export const ID = 'snatak-pravesh-2027';
/** The officer's. It has more holders than her desk shows at once. */
export const DEPARTMENT = 'Commerce';
export const CLOSES = { Closes: `${new Date().getFullYear() + 1}-06-12T17:00` };

export type Applicant = ReturnType<typeof registrarsSheets>['applicants'][number];
export type Holder = Applicant & { course: string; department: string; seatCategory: string; preference: number };

export const labelOf = ({ name, id }: Applicant) => `${name} (${id})`;
export const idsOf = (people: readonly { id: string }[]) => people.map(({ id }) => id).sort();

/** The servers and the people of the journey, and what one stage leaves for the next. */
export class College {
  readonly sheets;
  readonly mailbox = new Mailbox();
  platform!: Platform;
  registrar!: Visitor;
  colleague!: Visitor;
  officer!: Visitor;
  phone!: Visitor;
  /** Of those whom round 1 seats. */
  cast!: Record<'queried' | 'silent' | 'unchecked' | 'rejected', Holder>;
  withdrawn: Holder[] = [];
  spotWinners: Holder[] = [];
  private unfinished?: string;

  constructor(applicants: number) {
    this.sheets = registrarsSheets(applicants);
  }

  async start(browser: Browser) {
    this.platform = new Platform((await this.mailbox.start()).env);
    const desk = () => Visitor.on(browser, DESKTOP);
    [this.registrar, this.colleague, this.officer, this.phone] = await Promise.all([
      desk(),
      desk(),
      desk(),
      Visitor.on(browser, PHONE),
      this.platform.start(),
    ]);
  }

  async stop() {
    await this.platform?.discard();
    await this.mailbox.stop();
  }

  /** `it`, but after a failure the rest fail at once, and not each by its timeout. */
  stage(name: string, test: () => Promise<void>) {
    it(name, async () => {
      if (this.unfinished) throw new Error(`This needs the stage that failed: ${this.unfinished}`);
      this.unfinished = name;
      await test();
      this.unfinished = undefined;
    });
  }

  /** For assertions, and for the crowd of applicants. Staff do nothing by it. */
  get api() {
    return this.platform.api().of(ID);
  }

  async holders(): Promise<Holder[]> {
    const { applicants, courses } = this.sheets;
    const titles = new Map(
      (await this.api.list('programmes', '', '{ id title }')).map(({ id, title }) => [id, title ?? id]),
    );
    const seats = await this.api.list('holders', '', '{ applicant programme category preference }');
    return seats.map(({ applicant, programme, category, preference }) => {
      const { name: course, department } = courses.find(({ name }) => name === titles.get(programme))!;
      return {
        ...applicants.find(({ id }) => id === applicant)!,
        course,
        department,
        seatCategory: category,
        preference,
      };
    });
  }

  /** Waits for so many mails with such a subject. */
  async mails(subject: RegExp, count: number) {
    const found = () => this.mailbox.mails.filter((mail) => subject.test(mail.subject));
    const what = () => `${count} mails about ${subject}, of which ${found().length} came`;
    await eventually(what, () => found().length >= count, 90_000);
    return found();
  }

  /** On the phone, which others share. */
  async signIn({ id, email, name }: Applicant) {
    const { phone } = this;
    const isFirst = phone.page.url() === 'about:blank';
    if (!isFirst) await phone.press('Sign out');
    await phone.page.goto(`${this.platform.url}/portal/c/${ID}/me`);
    await phone.page.getByLabel('Your applicant id').fill(id);
    await phone.press('Send me a code');
    await phone.page.getByLabel(/^The code, of/).fill(await this.mailbox.codeFor(email));
    if (isFirst) await phone.inspect('a code');
    await phone.press('Sign in');
    await phone.sees(`Hello, ${name}`);
  }

  async closeAndReview(ticks: Record<string, true> = {}) {
    await this.registrar.follow('Rounds');
    await this.registrar.act('Close now', ticks);
    await this.registrar.follow('Review and publish');
    await this.registrar.sees('The verifier found no fault');
  }
}
