import { describe, expect, test } from '@jest/globals';
import { example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { useServer } from '../support/served.ts';

// Written out here, and not read from the routes' own declarations: a new route is an administrator's until it is listed.
const PUBLIC = /^(GET \/health|GET \/v1\/shared\/.*|POST \/v1\/setup|(GET|POST) \/v1\/session)$/;
const OPEN =
  /^(POST \/v1\/(designs|checks|selections|reports|weather|sweeps|risks|batches|pipelines|networks|simulations|schedules)\b.*|\w+ \/v1\/jobs\/.*|GET \/v1\/batches\/template|GET \/v1\/(catalog(\/\{key\}(\/curves|\/entered)?)?|exports|templates))$/;
const PLANNERS =
  /^(\w+ \/v1\/(projects|keys|session)\b.*|GET \/v1\/jobs|GET \/v1\/catalog\/\{key\}\/revisions)$/;
const OWNED = /\{(projectId|keyId|jobId)\}/;

/** Each route's status for one caller. What deletes comes last, and the deepest first. */
async function walk(server, caller, params) {
  const { paths } = (await server.get('/openapi.json')).body;
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const order = (route) =>
    route.startsWith('DELETE') ? 1000 - route.length + (route.endsWith('session') ? 1000 : 0) : 0;
  const statuses = [];
  for (const route of routes.sort((first, second) => order(first) - order(second))) {
    const [method, path] = route.split(' ');
    const body = ['GET', 'DELETE'].includes(method) ? undefined : { name: 'walked' };
    const given = route.endsWith('/results') ? { request: example('check-submersible') } : body;
    const { status } = await caller(
      method,
      path.replace(/\{(\w+)\}/g, (_, name) => params[name]),
      given,
    );
    statuses.push([route, status]);
  }
  expect(statuses.length).toBeGreaterThan(45);
  return statuses;
}

async function belongingsOf(owner) {
  const projectId = (await owner('POST', '/v1/projects', { name: 'Mine' })).body.id;
  const project = `/v1/projects/${projectId}`;
  const job = await finished(owner, await owner('POST', '/v1/batches', sheetOfSites(1)));
  return {
    jobId: job.id,
    row: 2,
    projectId,
    resultId: (await owner('POST', `${project}/results`, { request: example('check-submersible') })).body.id,
    token: (await owner('PUT', `${project}/share`)).body.shareToken,
    keyId: (await owner('POST', '/v1/keys', { name: 'Mine' })).body.id,
    accountId: (await owner('GET', '/v1/session')).body.account.id,
    key: 'pc-120-120-body',
  };
}

/** A route that is let through may still refuse its body. */
function expectOutcomes(statuses, refusalOf) {
  const outcomeOf = (status) => (status < 300 || status === 422 ? 'let through' : status);
  expect(statuses.map(([route, status]) => [route, outcomeOf(status)])).toEqual(
    statuses.map(([route]) => [route, refusalOf(route) ?? 'let through']),
  );
}

describe('every route in the OpenAPI document', () => {
  const server = useServer();
  const forPlanner = (route) =>
    [PUBLIC, OPEN, PLANNERS].some((routes) => routes.test(route)) ? undefined : 403;

  test('as nobody, as another planner, and as the planner whose things they are', async () => {
    const [owner, other] = [await server.newPlanner('owner'), await server.newPlanner('other')];
    const params = await belongingsOf(owner);
    expectOutcomes(await walk(server, server.as({}), params), (route) =>
      route.includes('{jobId}') ? 404 : PUBLIC.test(route) || OPEN.test(route) ? undefined : 401,
    );
    expect((await other('GET', '/v1/projects')).body.items).toEqual([]);
    expect((await other('GET', '/v1/keys')).body.items).toEqual([]);
    expectOutcomes(await walk(server, other, params), (route) =>
      OWNED.test(route) ? 404 : forPlanner(route),
    );
    expect((await server.admin('GET', `/v1/projects/${params.projectId}`)).status).toBe(404);
    expectOutcomes(await walk(server, owner, params), forPlanner);
  });
});

describe('with WELLWRIGHT_REQUIRE_LOGIN', () => {
  const server = useServer({ WELLWRIGHT_REQUIRE_LOGIN: '1' });

  test('calculations and the catalog need an account too', async () => {
    const planner = await server.newPlanner('owner');
    expectOutcomes(await walk(server, server.as({}), await belongingsOf(planner)), (route) =>
      PUBLIC.test(route) ? undefined : 401,
    );
    expect((await planner('POST', '/v1/checks', example('check-submersible'))).status).toBe(200);
  });
});

describe('with a rate limit', () => {
  const server = useServer({ WELLWRIGHT_RATE_LIMIT: '100' });

  test('a client that asks too often is told when to come back', async () => {
    const replies = await Promise.all(Array.from({ length: 101 }, () => server.get('/v1/session')));
    const refused = replies.find(({ status }) => status === 429);
    expect(refused.type).toContain('application/problem+json');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await server.get('/health')).status).toBe(200);
  });
});
