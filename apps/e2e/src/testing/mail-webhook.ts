import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

/** An SMS service on loopback, which takes only what is signed with its secret. */
export class SmsReceiver {
  readonly texts: any[] = [];
  /** By mobile, the status with which it is refused. */
  readonly refusals = new Map<string, number>();
  private readonly secret = `whsec_${randomBytes(32).toString('base64')}`;
  private readonly server = createServer((request, response) => {
    const take = (body: Buffer) => {
      const { data } = new Webhook(this.secret).verify(body, request.headers as Record<string, string>) as any;
      if (!this.refusals.has(data.to)) this.texts.push({ id: request.headers['webhook-id'], ...data });
      return this.refusals.get(data.to) ?? 204;
    };
    void buffer(request)
      .then(take)
      .catch(() => 401)
      .then((status) => response.writeHead(status).end());
  });

  get env() {
    const { port } = this.server.address() as AddressInfo;
    return { AVANTAN_SMS_URL: `http://127.0.0.1:${port}/sms`, AVANTAN_SMS_SECRET: this.secret };
  }

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  stop() {
    this.server.close().closeAllConnections();
  }
}
