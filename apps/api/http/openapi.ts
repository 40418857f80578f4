import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import { packageVersion } from '#seed';

type Schemas = NonNullable<NonNullable<OpenAPIObject['components']>['schemas']>;

const DESCRIPTION = `Selects and checks rural water-supply equipment.

Give a quantity as text with its unit ("2 L/s", "7,2 m³/h") or as { "value": 2, "unit": "L/s" }.
Ratios, counts and money are plain numbers. Wherever a component is named, give a catalog key or the whole component.`;

/** Every schema that has an id, as it is on the wire, which is what Zod calls its input. */
function namedSchemas(): Schemas {
  const { schemas } = z.toJSONSchema(z.globalRegistry, {
    io: 'input',
    uri: (id) => `#/components/schemas/${id}`,
  });
  return Object.fromEntries(
    Object.entries(schemas)
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .map(([id, { $schema, $id, id: ownId, ...schema }]) => [id, schema]),
  ) as Schemas;
}

function describeApi(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Wellwright')
    .setDescription(DESCRIPTION)
    .setVersion(packageVersion())
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' }, 'key')
    .build();
  const document = SwaggerModule.createDocument(app, outline, {
    operationIdFactory: (controller, method) =>
      `${controller.replace('Controller', '').toLowerCase()}.${method}`,
  });
  return { ...document, components: { ...document.components, schemas: namedSchemas() } };
}

export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describeApi(app), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Wellwright API',
    customCss: '.swagger-ui .topbar { display: none }',
    // Without a null here, the page sends the schema's address to an outside validator.
    swaggerOptions: { validatorUrl: null, defaultModelsExpandDepth: 0, tryItOutEnabled: true },
  });
}
