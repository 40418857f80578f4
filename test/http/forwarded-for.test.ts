import { expect, test } from '@jest/globals';
import { useServer } from '../support/served.ts';

const server = useServer({ WELLWRIGHT_TRUST_PROXY: '1', WELLWRIGHT_RATE_LIMIT: '8' });
const from = (address) => server.as({ 'x-forwarded-for': address });

test.each([
  ['192.0.2.1', '192.0.2.1:PORT', '192.0.2.2:5000'],
  ['192.0.2.3', '198.51.100.9:PORT, 192.0.2.3:PORT', '192.0.2.4'],
  ['2001:db8:1::1', '[2001:db8:1::1]:PORT', '[2001:db8:2::1]:5000'],
  ['2001:db8:3::1', '2001:db8:3::1:PORT', '[2001:db8:4::1]'],
])('%s is one client when it is forwarded as %s', async (plain, form, neighbour) => {
  const statuses = [];
  for (let port = 50_000; port < 50_006; port++) {
    const attempt = { name: 'planner', password: 'not the password' };
    statuses.push((await from(form.replaceAll('PORT', port))('POST', '/v1/session', attempt)).status);
  }
  // Five wrong passwords are allowed, and eight requests.
  expect(statuses).toEqual([401, 401, 401, 401, 401, 429]);
  const later = [];
  for (const address of [plain, plain, plain, neighbour])
    later.push((await from(address)('GET', '/v1/session')).status);
  expect(later).toEqual([200, 200, 429, 200]);
});
