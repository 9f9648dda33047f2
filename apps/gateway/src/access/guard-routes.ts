import { type Action, actionOf, type Target, type Tokens } from '@avantan/access';
import type { EventStore } from '@avantan/event-store';
import type { FastifyInstance } from 'fastify';
import { Caller } from './caller';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
  }
  interface FastifyContextConfig {
    action?: Action;
  }
}

/** Gives each request its caller, and holds her to the route's row of the permissions before its body is read. */
export function guardRoutes(server: FastifyInstance, tokens: Tokens, store: EventStore): void {
  server.decorateRequest('caller');
  server.addHook('onRoute', (route) => {
    const name = `${route.method === 'HEAD' ? 'GET' : String(route.method)} ${route.url}`;
    const action = actionOf(name);
    if (!action) throw new Error(`The route ${name} is in no row of the permissions.`);
    route.config = { ...route.config, action };
  });
  server.addHook('onRequest', (request, _reply, done) => {
    const { authorization } = request.headers;
    request.caller = new Caller(authorization, tokens, store);
    const { counselling = '', step } = request.params as Partial<Target>;
    if (!request.is404) request.caller.permit(request.routeOptions.config.action!, { counselling, step });
    done();
  });
}
