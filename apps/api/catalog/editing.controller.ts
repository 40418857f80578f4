import { Controller, createParamDecorator, type ExecutionContext, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  type Account,
  type ComponentDocument,
  componentSchema,
  copySchema,
  type History,
  historySchema,
  revertSchema,
} from '#contracts';
import { JsonBody } from '../http/body.decorator.ts';
import { type Client, clientOf, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { Route } from '../http/route.decorator.ts';
import { tagged } from './catalog.controller.ts';
import { type Edit, type Edited, EditingService } from './editing.service.ts';

const Reply = Res({ passthrough: true });

const EditOf = createParamDecorator((_: unknown, context: ExecutionContext): Edit => {
  const { params, headers, account } = context
    .switchToHttp()
    .getRequest<FastifyRequest<{ Params: { key: string } }> & { account: Account }>();
  return {
    key: params.key,
    caller: account,
    client: clientOf(context.switchToHttp().getResponse<FastifyReply>()),
    ifMatch: headers['if-match'],
    ifNoneMatch: headers['if-none-match'],
  };
});

function answer({ component, isNew }: Edited, reply: FastifyReply): ComponentDocument {
  return tagged(component, reply.status(isNew ? 201 : 200));
}

@ApiTags('Catalog')
@Controller('v1/catalog')
export class EditingController {
  constructor(private readonly editing: EditingService) {}

  @Route('PUT :key', 'administrator', 'Add a component (201), or revise one. Send its ETag as If-Match', {
    body: componentSchema,
    answer: componentSchema,
  })
  async put(
    @EditOf() edit: Edit,
    @JsonBody() body: unknown,
    @Reply reply: FastifyReply,
  ): Promise<ComponentDocument> {
    return answer(await this.editing.apply('put', edit, body), reply);
  }

  @Route('DELETE :key', 'administrator', 'Retire a component')
  async retire(@EditOf() edit: Edit): Promise<void> {
    await this.editing.apply('retire', edit);
  }

  @Route('POST :key/restore', 'administrator', 'Offer a retired component again', { answer: componentSchema })
  async restore(@EditOf() edit: Edit, @Reply reply: FastifyReply): Promise<ComponentDocument> {
    return answer(await this.editing.apply('restore', edit), reply);
  }

  @Route('POST :key/revert', 'administrator', 'Make an earlier revision the latest', {
    body: revertSchema,
    answer: componentSchema,
  })
  async revert(
    @EditOf() edit: Edit,
    @JsonBody() body: unknown,
    @Reply reply: FastifyReply,
  ): Promise<ComponentDocument> {
    return answer(await this.editing.apply('revert', edit, body), reply);
  }

  @Route('POST :key/copy', 'administrator', 'Copy a component to a new key', {
    body: copySchema,
    answer: componentSchema,
    status: 201,
  })
  async copy(
    @EditOf() edit: Edit,
    @JsonBody() body: unknown,
    @Reply reply: FastifyReply,
  ): Promise<ComponentDocument> {
    return answer(await this.editing.apply('copy', edit, body), reply);
  }

  @Route('GET :key/entered', 'open', 'Read a component as it was entered, with nothing estimated', {
    answer: componentSchema,
  })
  async entered(@Param('key') key: string, @Reply reply: FastifyReply): Promise<ComponentDocument> {
    return tagged(await this.editing.entered(key), reply);
  }

  @Route('GET :key/revisions', 'planner', 'Who changed a component, when, and how', { answer: historySchema })
  history(@Param('key') key: string, @Waiting() client: Client): Promise<JsonBytes<History>> {
    return this.editing.history(key, client);
  }
}
