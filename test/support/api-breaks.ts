// Where a program that was written against one OpenAPI document would stop working under another.

const ACCESS = ['public', 'open', 'planner', 'administrator'];
const BOUNDS = { minimum: -1, minLength: -1, minItems: -1, maximum: 1, maxLength: 1, maxItems: 1 };

/** A schema's plain forms, with references followed and unions spread. */
function formsOf(schema, document) {
  if (schema.$ref) return formsOf(document.components.schemas[schema.$ref.split('/').at(-1)], document);
  const members =
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
  return members ? members.flatMap((member) => formsOf(member, document)) : [schema];
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
const isWithin = (type, wider) => !wider || type === wider || (type === 'integer' && wider === 'number');

/** All that could be sent must still be taken. */
function requestBreaks(old, now, at) {
  const [was, is] = [valuesOf(old), valuesOf(now)];
  const isNarrower = ([bound, side]) =>
    side * (now[bound] ?? side * Infinity) < side * (old[bound] ?? side * Infinity);
  return [
    !isWithin(old.type, now.type) && `${at} no longer takes ${old.type}`,
    is && !was?.every((value) => is.includes(value)) && `${at} takes fewer values`,
    now.pattern && now.pattern !== old.pattern && `${at} has another pattern`,
    'default' in old &&
      JSON.stringify(old.default) !== JSON.stringify(now.default) &&
      `${at} has another default`,
    ...Object.entries(BOUNDS)
      .filter(isNarrower)
      .map(([bound]) => `${at} has a tighter ${bound}`),
    ...(now.required ?? [])
      .filter((name) => !old.required?.includes(name))
      .map((name) => `${at}.${name} is now required`),
  ];
}

/** All that could be read must still be there. A new field, or a new value of a list, is no break. */
function answerBreaks(old, now, at) {
  return [
    !isWithin(now.type, old.type) && `${at} is no longer ${old.type}`,
    valuesOf(now) &&
      valuesOf(old)?.some((value) => !valuesOf(now).includes(value)) &&
      `${at} has lost a value`,
    ...(old.required ?? [])
      .filter((name) => !now.required?.includes(name))
      .map((name) => `${at}.${name} may now be missing`),
  ];
}

export function breaksBetween(earlier, later) {
  function schemaBreaks(old, now, at, judge) {
    if (!old || typeof old !== 'object') return [];
    if (!now) return [`${at} is gone`];
    if (now === true) return [];
    const formBreaks = (was, is) => [
      ...judge(was, is, at).filter(Boolean),
      ...Object.entries(was.properties ?? {}).flatMap(([name, member]) =>
        schemaBreaks(member, is.properties?.[name], `${at}.${name}`, judge),
      ),
      ...['items', 'additionalProperties'].flatMap((part) =>
        schemaBreaks(was[part], is[part] ?? true, `${at}[]`, judge),
      ),
    ];
    const [olds, nows] = [formsOf(old, earlier), formsOf(now, later)];
    const isNewType = ({ type }) => !olds.some((was) => isWithin(type, was.type));
    return [
      // Each old form is held to the new one that suits it best.
      ...olds.flatMap(
        (was) => nows.map((is) => formBreaks(was, is)).sort((one, other) => one.length - other.length)[0],
      ),
      ...(judge === answerBreaks ? nows.filter(isNewType).map(({ type }) => `${at} may now be ${type}`) : []),
    ];
  }

  const contentBreaks = (old, now, at, judge) =>
    Object.entries(old?.content ?? {}).flatMap(([type, { schema }]) =>
      schemaBreaks(schema, now?.content?.[type]?.schema, `${at} (${type})`, judge),
    );

  const parametersOf = ({ parameters = [] }) => ({
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  });

  return Object.entries(earlier.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, old]) => {
      const [route, now] = [`${method.toUpperCase()} ${path}`, later.paths[path]?.[method]];
      if (!now) return [`${route} is gone`];
      const breaks = [
        ACCESS.indexOf(now['x-access']) > ACCESS.indexOf(old['x-access']) && `${route} needs a higher role`,
        now.operationId !== old.operationId && `${route} has another operationId`,
        now.requestBody?.required && !old.requestBody && `${route} now needs a body`,
        ...schemaBreaks(parametersOf(old), parametersOf(now), `${route} parameters`, requestBreaks),
        ...contentBreaks(old.requestBody, now.requestBody, `${route} body`, requestBreaks),
        ...Object.entries(old.responses).flatMap(([status, answer]) =>
          now.responses[status]
            ? contentBreaks(answer, now.responses[status], `${route} ${status}`, answerBreaks)
            : [`${route} no longer answers ${status}`],
        ),
      ];
      return [...new Set(breaks.filter(Boolean))];
    }),
  );
}
