import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { eventually } from '@avantan/harness';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface Mail {
  /** As the envelope has them, joined by commas. */
  readonly to: string;
  readonly id: string;
  readonly from: string;
  readonly subject: string;
  readonly text: string;
  readonly headers: string[];
}

const [USER, PASSWORD] = ['avantan', 'p@ss/word'];

/** A real SMTP server on loopback, which wants a password. */
export class Mailbox {
  readonly mails: Mail[] = [];
  /** By address, the status with which it is refused. */
  readonly refusals = new Map<string, number>();
  /** Sees each mail once it is kept. The sender is answered when this resolves. */
  beforeAnswering: (mail: Mail) => unknown = () => undefined;
  private server?: SMTPServer;
  private port = 0;

  /** What points a notifier at it. */
  get env() {
    return {
      SMTP_URL: `smtp://${USER}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${this.port}`,
      AVANTAN_MAIL_FROM: 'admissions@example.org',
    };
  }

  /** After a `stop`, on the same port. */
  async start() {
    this.server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 1,
      onAuth: ({ username, password }, _session, done) =>
        username === USER && password === PASSWORD ? done(null, { user: USER }) : done(new Error('Wrong password')),
      onRcptTo: ({ address }, _session, done) => {
        const responseCode = this.refusals.get(address);
        done(responseCode ? Object.assign(new Error(`Not for ${address}`), { responseCode }) : null);
      },
      onData: (stream, { envelope }, done) => {
        const keep = async () => {
          const { messageId, from, subject, text, headerLines } = await simpleParser(stream, { skipTextToHtml: true });
          const [to, headers] = [
            envelope.rcptTo.map(({ address }) => address).join(),
            headerLines.map(({ key }) => key),
          ];
          const mail = { to, id: messageId!, from: from!.value[0]!.name, subject: subject!, text: text!, headers };
          this.mails.push(mail);
          await this.beforeAnswering(mail);
        };
        keep().then(() => done(), done);
      },
      // A sender that is killed resets its connections.
    }).on('error', () => undefined);
    const listener = this.server.listen(this.port, '127.0.0.1');
    await once(listener, 'listening');
    this.port = (listener.address() as AddressInfo).port;
    return this;
  }

  stop() {
    return new Promise<void>((resolve) => (this.server ? this.server.close(resolve) : resolve()));
  }

  of(address: string, subject = /(?:)/) {
    return this.mails.filter((mail) => mail.to === address && subject.test(mail.subject));
  }

  /** Waits for the nth mail to an address with such a subject. */
  receives(address: string, subject = /(?:)/, nth = 1) {
    const seen = () => JSON.stringify(this.of(address).map((mail) => mail.subject));
    return eventually(
      () => `mail ${nth} to ${address} about ${subject}, among ${seen()}`,
      () => this.of(address, subject)[nth - 1],
      60_000,
    );
  }

  /** Waits for the nth sign-in code to an address, and gives it as the mail shows it. */
  async codeFor(address: string, nth = 1) {
    return /\d{4}( \d{4})+/.exec((await this.receives(address, /sign-in code|साइन-इन कोड/, nth)).text)![0];
  }
}
