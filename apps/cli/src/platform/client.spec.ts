import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { PlatformClient } from './client';

const FILES = { seats: { name: 'seats.csv', blob: new Blob(['programme']) } };
let server: Server;
afterEach(() => server.close().closeAllConnections());

async function clientOf(serve: RequestListener, patience = { query: 200, work: 600_000 }) {
  await once((server = createServer(serve)).listen(0, '127.0.0.1'), 'listening');
  return new PlatformClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, 't', undefined, patience);
}

it('gives up on a frozen server, and says when something may have been done', async () => {
  const client = await clientOf(() => undefined);
  await expect(client.graphql('{ now }')).rejects.toThrow(/has stopped answering. Try again once it is back.$/);
  await expect(client.export('c', 1, false)).rejects.toThrow(/has stopped answering. Try again once it is back.$/);
  await expect(client.graphql('mutation { m }')).rejects.toThrow('It may or may not have done this');
  await expect(client.import('c', FILES)).rejects.toThrow('It may or may not have done this');
});

it('says the same of a server that ends with the request in hand', async () => {
  const client = await clientOf((request) => request.resume().once('end', () => request.socket.destroy()));
  await expect(client.import('c', FILES)).rejects.toThrow('It may or may not have done this');
});

it('gives up on a server that freezes in the middle of an export', async () => {
  const client = await clientOf(({ url }, response) => url!.includes('/export') && response.write('PK'));
  await expect(text(await client.export('c', 1, false))).rejects.toThrow('has stopped answering');
});

it('waits for an import for longer than for a query, while the server answers others', async () => {
  let [probes, finish] = [0, () => {}];
  const serve: RequestListener = ({ method }, response) => {
    if (method === 'POST') return void (finish = () => void response.end('{"enrolled":1}'));
    response.writeHead(503).end();
    if (++probes === 3) finish();
  };
  const client = await clientOf(serve, { query: 2000, work: 600_000 });
  expect(await client.import('c', FILES)).toEqual({ enrolled: 1 });
});

it('gives up in the end on an import that a living server never answers', async () => {
  const client = await clientOf(({ method }, response) => method === 'GET' && response.end(), {
    query: 600_000,
    work: 200,
  });
  await expect(client.import('c', FILES)).rejects.toThrow('has stopped answering');
});
