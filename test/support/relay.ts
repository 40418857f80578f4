import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Forwards to a port on this machine. A connection that it has silenced stays open, and never carries anything again. */
export async function startRelay(port) {
  const links = [];
  let isForwarding = true;
  const relay = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(port, '127.0.0.1');
    const link = { sockets: [near, far], isSilent: !isForwarding };
    links.push(link);
    for (const [from, to] of [link.sockets, link.sockets.toReversed()]) {
      from.on('error', () => undefined);
      from.on('end', () => link.isSilent || to.end());
      from.on('data', (chunk) => link.isSilent || to.write(chunk));
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  /** A connection is known by the port from which it reaches the far side. */
  const silence = (isChosen = () => true) => {
    for (const link of links) link.isSilent ||= isChosen(link.sockets[1].localPort);
  };
  return {
    port: relay.address().port,
    silence,
    stopForwarding() {
      isForwarding = false;
      silence();
    },
    forwardNewConnections: () => void (isForwarding = true),
    close() {
      for (const { sockets } of links) for (const socket of sockets) socket.destroy();
      relay.close();
    },
  };
}
