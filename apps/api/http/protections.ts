import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Settings } from '../settings.ts';

/** The browser itself keeps a page from reaching any other host, or running what a user typed. */
const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  imgSrc: ["'self'", 'data:'],
  // The API's own browser sets styles inline.
  styleSrc: ["'self'", "'unsafe-inline'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

export async function protect(app: NestFastifyApplication, settings: Settings): Promise<void> {
  await app.register(cookie);
  // Helmet's default policy forces HTTPS, which an office network often lacks.
  await app.register(helmet, { contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY } });
  if (settings.rateLimit > 0) {
    await app.register(rateLimit, {
      max: settings.rateLimit,
      timeWindow: 60_000,
      allowList: ({ routeOptions }) => !routeOptions.url?.startsWith('/v1/'),
    });
  }
  app
    .getHttpAdapter()
    .getInstance()
    .addHook('onSend', ({ routeOptions }, reply, _payload, done) => {
      if (routeOptions.url?.startsWith('/v1/')) reply.header('cache-control', 'no-store');
      done();
    });
}
