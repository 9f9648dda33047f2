import Fastify from 'fastify';
import { buildSchema } from 'graphql';
import { guardFields } from './guard-fields';
import { guardRoutes } from './guard-routes';

jest.mock('./caller', () => ({}));

it('serves no schema with a field that is in no row', () => {
  const schema = buildSchema(
    'type Query { counselling: Counselling } type Counselling { id: ID, roll: [Person] } type Person { name: ID }',
  );
  expect(() => guardFields(schema)).toThrow('Counselling.roll, Person.name.');
});

it('serves no route that is in no row', () => {
  const server = Fastify();
  guardRoutes(server, undefined as any, undefined as any);
  server.get('/health', () => 'ok');
  expect(() => server.post('/health', () => 'ok')).toThrow('POST /health is in no row');
});
