import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

interface Trap {
  /** The first chunk to the server that holds this springs it. */
  text: string;
  /** How much of that chunk still arrives. */
  delivers: (chunk: Buffer) => Buffer;
  /** Whether every other link goes silent too, new ones included. */
  everything: boolean;
  sprung: () => void;
}

/** Stands before a test's own server. A silent link carries nothing, and neither end is told. */
export async function proxyTo(url: string) {
  const target = new URL(url);
  const sockets: Socket[] = [];
  let trap: Trap | undefined;
  let isDown = false;

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    sockets.push(near, far);
    let isCut = false;
    const isSilent = () => (isCut ||= isDown);
    near.on('data', (chunk) => {
      if (isSilent()) return;
      if (!trap || !chunk.includes(trap.text)) return void far.write(chunk);
      far.write(trap.delivers(chunk));
      [isCut, isDown] = [true, trap.everything];
      trap.sprung();
      trap = undefined;
    });
    far.on('data', (chunk) => isSilent() || near.write(chunk));
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      for (const event of ['end', 'error']) one.on(event, () => isSilent() || other.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = new URL(url);
  address.port = String((server.address() as AddressInfo).port);

  return {
    url: address.href,
    silenceAt: (text: string, options: Partial<Trap> = {}) =>
      new Promise<void>((sprung) => {
        trap = { text, delivers: (chunk) => chunk, everything: false, ...options, sprung };
      }),
    silenceAll: () => void (isDown = true),
    /** New links work again. */
    mend: () => void (isDown = false),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
