import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** The network between clients and one server on loopback, which a test can break as real ones break. */
export class Wire {
  private readonly live = new Set<[client: Socket, server: Socket]>();
  private readonly sockets = new Set<Socket>();
  private readonly listener = createServer({ noDelay: true }, (client) => this.carry(client));

  private constructor(
    /** The server's port. Changing it moves new connections only, as a failover moves a name. */
    public target: number,
  ) {}

  static async to(target: number, port = 0) {
    const wire = new Wire(target);
    await once(wire.listener.listen(port, '127.0.0.1'), 'listening');
    return wire;
  }

  get port() {
    return (this.listener.address() as AddressInfo).port;
  }

  /** The same URL, by way of this wire. */
  through(url: string) {
    return Object.assign(new URL(url), { port: this.port }).href;
  }

  /** As when a firewall forgets them: open connections carry nothing more, and neither end is told. New ones work. */
  silence() {
    for (const pair of this.live) for (const socket of pair) socket.unpipe().pause();
    this.live.clear();
  }

  /** Resets every connection, silent ones too. */
  cut() {
    for (const socket of this.sockets) socket.destroy();
  }

  async close() {
    this.cut();
    await once(this.listener.close(), 'close');
  }

  private carry(client: Socket) {
    const pair: [Socket, Socket] = [client, connect({ port: this.target, host: '127.0.0.1', noDelay: true })];
    this.live.add(pair);
    for (const [from, to] of [pair, [pair[1], pair[0]]] as const) {
      this.sockets.add(from);
      from.allowHalfOpen = true;
      from.pipe(to);
      from.on('error', () => undefined);
      from.on('close', () => {
        this.sockets.delete(from);
        if (this.live.delete(pair)) to.destroySoon();
      });
    }
  }
}
