import { once } from 'node:events';
import { connect } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { request } from 'undici';
import { type Courier, Fault, outageOf } from './courier';

/** By these the receiver says that it will never take this message. Any other status may be put right. */
const REFUSALS = [400, 410, 413, 422];

export function webhookCourier(url: URL, secret: string): Courier {
  const signer = new Webhook(secret);
  return {
    channel: 'SMS',
    name: 'webhook',
    async send({ message: { id, counselling, applicant, kind }, to, letter }, signal) {
      const now = new Date();
      const data = {
        counselling,
        applicant,
        kind,
        to,
        languages: letter.languages,
        text: letter.brief,
        code: letter.code,
      };
      const body = JSON.stringify({ type: 'avantan.message', timestamp: now.toISOString(), data });
      const headers = {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': signer.sign(id, now, body),
      };
      const { statusCode, body: answer } = await request(url, { method: 'POST', headers, body, signal }).catch(
        (error: unknown) => Promise.reject(outageOf(error, signal)),
      );
      await answer.dump().catch(() => undefined);
      if (statusCode >= 300)
        throw new Fault(REFUSALS.includes(statusCode) ? 'refusal' : 'outage', `HTTP ${statusCode}`);
    },
    // It only connects: a receiver may send an SMS for whatever it is posted.
    async probe(signal) {
      const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
      const socket = connect(port, url.hostname.replace(/^\[|\]$/g, ''));
      await once(socket, 'connect', { signal })
        .catch((error: unknown) => Promise.reject(outageOf(error, signal)))
        .finally(() => socket.destroy());
    },
  };
}
