import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Busy, type FailureCode, faultOf, toFailure } from './failure';

const STATUS: Record<FailureCode, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  WINDOW_CLOSED: 409,
  LOCKED: 409,
  VERSION_CONFLICT: 409,
  BAD_USER_INPUT: 400,
  INVALID_STATE: 409,
  UNAVAILABLE: 503,
};

/** Gives every failed HTTP request the body `{ code, message }`, with any `reason` and `values`. */
export function answerFault(error: unknown, { headers }: FastifyRequest, reply: FastifyReply): void {
  const status = error instanceof HttpException ? error.getStatus() : (error as { statusCode?: number }).statusCode;
  if (status !== undefined && status < 500) {
    void reply
      .status(status)
      .send({ code: status === 404 ? 'NOT_FOUND' : 'BAD_USER_INPUT', message: (error as Error).message });
    return;
  }
  const failure = toFailure(error);
  const { code } = failure;
  if (failure instanceof Busy) void reply.status(failure.status).header('retry-after', failure.retryAfter);
  else void reply.status(STATUS[code]);
  if (code === 'UNAUTHENTICATED')
    void reply.header(
      'www-authenticate',
      `Bearer realm="avantan"${headers.authorization ? ', error="invalid_token"' : ''}`,
    );
  void reply.send(faultOf(failure));
}

/** For what a controller throws. */
@Catch()
export class FaultFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw error;
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    answerFault(error, reply.request, reply);
  }
}
