import { once } from 'node:events';
import { createTransport, type NodemailerError } from 'nodemailer';
import { isLoopback, type Mailbox } from '../settings';
import { type Courier, Fault, outageOf } from './courier';
import { emailOf } from './email';

const PATIENCE = 20_000;

export function smtpCourier(url: URL, from: Mailbox, connections: number): Courier {
  const transport = createTransport({
    url: url.href,
    pool: true,
    maxConnections: connections,
    // Whether to try again is for the outbox to say.
    maxRequeues: 0,
    // A password never crosses a network in the clear.
    requireTLS: url.username !== '' && !isLoopback(url),
    dnsTimeout: PATIENCE,
    connectionTimeout: PATIENCE,
    greetingTimeout: PATIENCE,
    socketTimeout: PATIENCE,
    socketCloseTimeout: 0,
  });
  return {
    channel: 'EMAIL',
    name: 'smtp',
    async send(parcel, signal) {
      await transport.sendMail({ ...emailOf(parcel, from), signal }).catch(raiseFault(signal));
    },
    async probe(signal) {
      const givenUp = once(signal, 'abort').then(() => signal.throwIfAborted());
      await Promise.race([transport.verify(), givenUp]).catch(raiseFault(signal));
    },
    close: () => transport.close(),
  };
}

/** A refusal of the sender or of the password is no fault of the message, which must outlast it. */
function raiseFault(signal: AbortSignal): (error: NodemailerError) => never {
  return (error) => {
    const { code, command, responseCode, response = '' } = error;
    if (code === 'EENVELOPE' && command === 'API') throw new Fault('refusal', code);
    if (!responseCode) throw outageOf(error, signal);
    const status = /^\d{3}( \d\.\d{1,3}\.\d{1,3})?/.exec(response)?.[0] ?? String(responseCode);
    const isOfMessage = (command === 'RCPT TO' || command === 'DATA') && ![421, 530].includes(responseCode);
    if (!isOfMessage) throw new Fault('outage', `${status} at ${command}`);
    throw new Fault(responseCode >= 500 ? 'refusal' : 'delay', status);
  };
}
