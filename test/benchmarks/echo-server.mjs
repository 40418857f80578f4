// The built server, with one more route that reads JSON as every route does and sends it back.
import 'reflect-metadata';
import { Controller } from '@nestjs/common';
import { AppModule } from '../../dist/apps/api/app.module.js';
import { JsonBody } from '../../dist/apps/api/http/body.decorator.js';
import { Route } from '../../dist/apps/api/http/route.decorator.js';
import { serve } from '../../dist/apps/cli/administer.js';

class EchoController {
  echo(body) {
    return body;
  }
}
const { prototype } = EchoController;
JsonBody()(prototype, 'echo', 0);
Route('POST echo', 'open', 'Echo', { status: 200 })(
  prototype,
  'echo',
  Object.getOwnPropertyDescriptor(prototype, 'echo'),
);
Controller('v1')(EchoController);

const { using } = AppModule;
AppModule.using = (...given) => ({ ...using(...given), controllers: [EchoController] });
await serve('', {});
