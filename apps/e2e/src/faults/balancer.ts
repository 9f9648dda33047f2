import { once } from 'node:events';
import { Agent, createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Copy } from './fault';
import { statusOf } from './ready-watch';
import type { Report } from './report';

const HEALTH_CHECK_LIMIT = 2000;

interface Gateway {
  readonly copy: Copy;
  /** For each request under way, what gives up on it. */
  readonly requests: Set<() => void>;
  isUp: boolean;
}

/** A load balancer in front of the gateways. Every caller goes through it, so it is where requests are timed. */
export class Balancer {
  private readonly gateways: Gateway[];
  private readonly agent = new Agent({ keepAlive: true });
  private readonly server = createServer({ keepAliveTimeout: 600_000 }, (from, to) => this.carry(from, to));
  private turn = 0;

  constructor(
    copies: readonly Copy[],
    private readonly report: Report,
  ) {
    this.gateways = copies.map((copy) => ({ copy, requests: new Set(), isUp: true }));
  }

  /** Returns its URL. */
  async start(signal: AbortSignal) {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    for (const gateway of this.gateways) void this.watch(gateway, signal);
    signal.addEventListener('abort', () => {
      this.server.close().closeAllConnections();
      this.agent.destroy();
    });
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** By `/live`: a gateway that runs must answer for itself, whatever has become of the parts behind it. */
  private async watch(gateway: Gateway, signal: AbortSignal) {
    for (; !signal.aborted; await sleep(300)) {
      const askedAt = Date.now();
      gateway.isUp = (await statusOf(`${gateway.copy.monitor}/live`, HEALTH_CHECK_LIMIT)) === 200;
      const isFrozen = !gateway.isUp && Date.now() - askedAt > HEALTH_CHECK_LIMIT / 2;
      if (isFrozen) for (const giveUp of gateway.requests) giveUp();
    }
  }

  private carry(from: IncomingMessage, to: ServerResponse) {
    const up = this.gateways.filter(({ isUp }) => isUp);
    const gateway = up[this.turn++ % up.length];
    this.report.count(gateway ? 'requests' : 'requests that found no gateway up');
    if (!gateway) return void to.writeHead(503).end();

    const sentAt = Date.now();
    let isGivenUp = false;
    const giveUp = () => {
      isGivenUp = true;
      to.destroy();
    };
    const options = { method: from.method, headers: from.headers, agent: this.agent };
    const onward = request(gateway.copy.url() + from.url, options, (answer) =>
      pipeline(answer, to.writeHead(answer.statusCode!, answer.headers), () => undefined),
    );
    from.pipe(onward).on('error', () => to.destroy());
    gateway.requests.add(giveUp);
    to.on('close', () => {
      gateway.requests.delete(giveUp);
      if (!to.writableFinished) onward.destroy();
      const waited = Date.now() - sentAt;
      if (!isGivenUp) return this.report.time("a request's wait for an answer or a retryable refusal", waited);
      this.report.count('requests left with a gateway that the balancer gave up on');
      this.report.time("a request's wait on a gateway that the balancer gave up on", waited);
    });
  }
}
