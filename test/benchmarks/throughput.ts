import { once } from 'node:events';
import { connect } from 'node:net';
import { packageFile } from '#seed';
import { example } from '../support/cases.ts';
import { withEmptyServer } from '../support/product.ts';
import { medianOf, rounded } from './latency.ts';

const [CONNECTIONS, SECONDS, ROUNDS] = [16, 3, 5];

/** On bare sockets, since Node's own client would be slower than the echo route, and so flatter the check. */
async function requestsASecond(url, path, body) {
  const text = JSON.stringify(body);
  const request = `POST ${path} HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;
  const { hostname, port } = new URL(url);
  const start = performance.now();
  let answered = 0;
  const connections = Array.from({ length: CONNECTIONS }, () => {
    const socket = connect(port, hostname, () => socket.write(request));
    let awaited = 0;
    socket.on('data', (chunk) => {
      if (awaited === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 200')) return socket.destroy(new Error(`${path} answered ${head}`));
        awaited = head.length + Number(/content-length: (\d+)/i.exec(head)[1]);
      }
      awaited -= chunk.length;
      if (awaited > 0) return;
      answered++;
      if (performance.now() - start < 1000 * SECONDS) socket.write(request);
      else socket.end();
    });
    return once(socket, 'close');
  });
  await Promise.all(connections);
  return (1000 * answered) / (performance.now() - start);
}

export function benchmarkThroughput() {
  async function measure({ url }) {
    const rounds = [];
    for (let round = 0; round <= ROUNDS; round++) {
      const rateOf = (path) => requestsASecond(url, path, example('check-submersible'));
      rounds.push([await rateOf('/v1/checks'), await rateOf('/v1/echo')]);
    }
    const [checks, echoes] = [0, 1].map((side) => medianOf(rounds.slice(1).map((rates) => rates[side])));
    console.log(
      `A check by catalog keys is served at ${rounded(checks / echoes)} × the rate of an echo route (target 0.333; ${rounded(checks)} against ${rounded(echoes)} a second).`,
    );
  }
  return withEmptyServer(measure, {}, packageFile('test', 'benchmarks', 'echo-server.mjs'));
}
