import { formOf } from './large-inputs.ts';
import { spoiltFile } from './odd-files.ts';
import { jsonOf, ODD_TEXTS, oddValue, valuesFor } from './odd-values.ts';
import { soundBodies } from './real-things.ts';

const ODD_HEADERS = {
  'if-match': ['*', '"1"', 'W/"2", "3"', '', ',', '"', '9'.repeat(400), 'ÿ'],
  'if-none-match': ['*', '"1"', 'ÿ'],
  prefer: ['respond-async', 'wait=1, respond-async;', ';;,'],
  accept: ['text/html', '*/*;q=x', 'ÿ'],
  'accept-encoding': ['br', 'deflate', 'identity;q=0', '*', 'gzip;q=x,,', 'constructor'],
  'content-encoding': ['gzip', 'constructor'],
  'content-type': [
    '',
    'text/plain',
    ';',
    'application/json; charset=utf-16',
    'a/b+json',
    'multipart/form-data',
    'multipart/form-data; boundary="',
  ],
  range: ['bytes=0-0', 'bytes=-'],
  'x-forwarded-for': ['', 'unknown', '::', ',,', 'ÿ', '9'.repeat(4000)],
  'x-forwarded-proto': ['https', 'ÿ'],
  'sec-fetch-site': ['cross-site'],
  cookie: ['wellwright_session=%00', 'wellwright_session=%zz; =', '__proto__=1'],
  authorization: ['Bearer', 'Bearer ÿ', 'Basic'],
  'x-csrf-token': ['', 'ÿ'],
};
const ODD_ESCAPES = ['%', '%zz', '%00', '%ff', '%ed%a0%80', '%2f', '%25'];
const SOUND_QUERIES = {
  speed: ['900rpm', '2900 rpm'],
  rates: ['KES:130', 'USD:0', `EUR:${'9'.repeat(400)}`],
  q: ['a'],
};

const escaped = (text) => encodeURIComponent(String(text).toWellFormed());
const oddInUrl = (dice) => (dice.chance(0.2) ? dice.pick(ODD_ESCAPES) : escaped(dice.pick(ODD_TEXTS)));
const nameOf = ({ $ref = '' }) => $ref.split('/').at(-1);

export const operationsOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method: method.toUpperCase(),
    })),
  );

const examplesOf = ({ requestBody }) =>
  Object.values(requestBody?.content['application/json']?.examples ?? {}).map(({ value }) => value);

/** A search runs for as long as it is allowed, and these requests are not about its result. */
function hurried(body) {
  if (body?.nodes || body?.inp) return { ...body, sizing: { seconds: 0.1 }, taps: { runs: 10 } };
  if (body?.spreads) return { ...body, runs: 20 };
  return body?.tank?.maxVolume
    ? { ...body, seconds: 0.1, ...(body.duration && { duration: '1 day' }) }
    : body;
}

/** Gives a function that makes a request for an operation, as `{ path, body, headers }`. One of its parts is bad, or none if `isSound`. */
export function oddRequestsFor(document, files) {
  const bodies = soundBodies();
  const { generated, mutated } = valuesFor(document, [
    bodies,
    operationsOf(document).map(examplesOf),
    SOUND_QUERIES,
  ]);

  function jsonFor(schema, samples, dice, isBad) {
    const sample = samples.length > 0 ? hurried(dice.pick(samples)) : generated(schema, dice);
    if (!isBad) return Buffer.from(jsonOf(sample));
    if (dice.chance(0.8)) return Buffer.from(jsonOf(mutated(sample, schema, dice)));
    return dice.pick([
      () => Buffer.from(jsonOf(generated(schema, dice))),
      () => Buffer.from(jsonOf(oddValue(dice))),
      () => spoiltFile(Buffer.from(jsonOf(sample)), dice),
    ])();
  }

  function bodyFor(operation, real, dice, isBad) {
    if (!operation.requestBody) return [];
    const [[type, { schema }]] = Object.entries(operation.requestBody.content);
    const mayBeFile = /file/.test(operation.requestBody.description ?? '');
    if (type === 'application/json' && !(mayBeFile && dice.chance(0.4))) {
      // What is put must be of the kind that is there, and have its key.
      const own = (bodies[nameOf(schema)] ?? examplesOf(operation))
        .filter(({ kind }) => !kind || !real.kind || kind === real.kind)
        .map((sample) => (sample.kind ? { ...sample, key: real.key } : sample));
      return [jsonFor(schema, own, dice, isBad)];
    }
    const suitable = Object.entries(files).find(([word]) => operation.path.includes(word))?.[1];
    const sound = dice.pick(
      suitable && (!isBad || dice.chance(0.9)) ? suitable : Object.values(files).flat(),
    );
    const settings = schema.properties?.settings;
    const hasBadSettings = isBad && settings && dice.chance(0.4);
    const file = isBad && !hasBadSettings ? spoiltFile(sound, dice) : sound;
    if (!hasBadSettings && !(isBad && mayBeFile && dice.chance(0.3)))
      return [file, { 'content-type': 'application/octet-stream' }];
    const parts = [
      ['file', file],
      ['settings', jsonFor(settings ?? {}, bodies[nameOf(settings ?? {})] ?? [{}], dice, true)],
    ];
    const [form, headers] = formOf(dice.chance(0.8) ? parts : [dice.pick(parts), [dice.pick(ODD_TEXTS), '']]);
    return [dice.chance(0.9) ? form : spoiltFile(form, dice), headers];
  }

  function queryFor(parameters, dice, isBad) {
    const allowed = ({ name, schema }) =>
      escaped(dice.pick(SOUND_QUERIES[name] ?? [generated(schema, dice, name)]));
    const isSafe = ({ name, schema }) => schema.enum || ['apply', 'flagged'].includes(name);
    const pairs = parameters
      .filter((parameter) => parameter.required || ((isBad || isSafe(parameter)) && dice.chance(0.35)))
      .map((parameter) => `${parameter.name}=${parameter.name === 'apply' ? 'true' : allowed(parameter)}`);
    if (isBad && dice.chance(0.6)) {
      const name = parameters.length > 0 && dice.chance(0.8) ? dice.pick(parameters).name : oddInUrl(dice);
      const others = dice.chance(0.8) ? pairs.filter((pair) => !pair.startsWith(`${name}=`)) : pairs;
      return `?${[...others, `${name}=${oddInUrl(dice)}`].join('&')}`;
    }
    return pairs.length > 0 ? `?${pairs.join('&')}` : '';
  }

  return (operation, real, dice, isSound) => {
    const within = (place) => (operation.parameters ?? []).filter((parameter) => parameter.in === place);
    const bad = isSound
      ? 'nothing'
      : dice.pick([
          'header',
          ...Array(2).fill(within('query').length > 0 ? 'query' : 'header'),
          ...Array(within('path').length > 0 ? 3 : 0).fill('path'),
          ...Array(operation.requestBody ? 14 : 0).fill('body'),
        ]);
    const spoilt = bad === 'path' && dice.pick(within('path')).name;
    const path = operation.path.replace(/\{(\w+)\}/g, (_, name) => {
      const value = escaped(real[name] ?? '1');
      if (name !== spoilt) return value;
      // The client would take dots, or nothing, for a way to another route.
      return dice
        .pick([
          `${value}@1`,
          `${value}@${oddInUrl(dice)}`,
          value.toUpperCase(),
          oddInUrl(dice),
          oddInUrl(dice),
        ])
        .replace(/^\.*$/, '-');
    });
    const [body, bodyHeaders] = bodyFor(operation, real, dice, bad === 'body');
    const headers = { ...bodyHeaders };
    if (within('header').some(({ name }) => name === 'Prefer') && dice.chance(0.15))
      headers.prefer = 'respond-async';
    for (let count = bad === 'header' ? 2 : 0; count > 0; count--) {
      const name = dice.pick([
        ...Object.keys(ODD_HEADERS),
        'if-match',
        ...within('header').map((header) => header.name.toLowerCase()),
      ]);
      headers[name] = dice.pick(ODD_HEADERS[name] ?? ['', 'ÿ', '0']);
    }
    return { path: path + queryFor(within('query'), dice, bad === 'query'), body, headers };
  };
}
