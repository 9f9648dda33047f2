import type { Busy } from '@avantan/http';
import { numberSetting } from '@avantan/service';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { noRoom, sendNoRoom } from './no-room';
import { Places } from './places';
import { PublicLane } from './public-lane';
import { Rates } from './rates';
import { turnAway } from './turn-away';

const BYTES_IN_A_PLACE = 32 << 10;

/** Refuses at once what could only be queued. The gateway has so many places, and a request holds some until answered. */
export class Traffic {
  readonly most = numberSetting('AVANTAN_MOST_REQUESTS', 1024);
  private readonly applicantRate = numberSetting('AVANTAN_APPLICANT_RATE', 50);
  private readonly operatorRate = numberSetting('AVANTAN_OPERATOR_RATE', 5000);
  private readonly rates = new Rates();
  private readonly places = new Places<FastifyRequest>();
  readonly lane = new PublicLane();

  /** Requests must have their callers by then. A health check is always let in. */
  watch(server: FastifyInstance): void {
    server.server.on('connection', () => this.places.noteNewcomer());
    server.addHook('onRequest', (request, reply, done) => {
      if (isHealthCheck(request)) done();
      else if (this.hasRoom(request)) done(this.unlessWithinRate(request));
      else sendNoRoom(reply);
    });
    // Places are taken only once the body has come, so that a slow line holds none.
    server.addHook('preValidation', (request, reply, done) => {
      if (isHealthCheck(request)) return done();
      if (!this.hasRoom(request)) return sendNoRoom(reply);
      if (reply.raw.destroyed) return;
      const bytes = request.body === undefined ? 0 : Number(request.headers['content-length'] ?? 0);
      this.places.take(request, Math.floor(bytes / BYTES_IN_A_PLACE) + 1);
      reply.raw.once('close', () => this.places.release(request));
      this.places.inTurn(request, done);
    });
    server.addHook('onSend', (request, _reply, _payload, done) => {
      this.places.release(request);
      done();
    });
    this.lane.watch(server);
  }

  /** For a request that turns out to be costly. */
  takeMore(request: FastifyRequest, count: number): void {
    if (!this.hasRoom(request)) throw noRoom();
    if (this.places.holds(request)) this.places.take(request, count);
  }

  /** Visitors get only the first half, so that they cannot crowd out those with tokens. */
  private hasRoom(request: FastifyRequest): boolean {
    const taken = this.places.takenByOthers(request);
    if (taken < this.most / 2 || (taken < this.most && request.caller.bearer)) return true;
    this.places.noteRefusal();
    return false;
  }

  private unlessWithinRate({ caller: { bearer } }: FastifyRequest): Busy | undefined {
    const rate = bearer?.principal.role === 'applicant' ? this.applicantRate : this.operatorRate;
    if (!bearer || this.rates.allows(bearer.tokenId, rate, performance.now())) return undefined;
    return turnAway('rate', `This token has sent more than ${rate} requests a second.`);
  }
}

function isHealthCheck({ url }: FastifyRequest): boolean {
  return url === '/health';
}
