import { Controller, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import {
  jobSchema,
  networkQuerySchema,
  networkRequestSchema,
  networkResponseSchema,
  networkSettingsQuerySchema,
  pipelineRequestSchema,
  pipelineResponseSchema,
  readUnits,
  tapsResponseSchema,
  unitsQuerySchema,
} from '#contracts';
import { NETWORK_TYPES } from '#presentation';
import { JsonBody, type JsonOrUpload, JsonOrUploadBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { type Answer, Calculations } from '../jobs/calculations.ts';
import { NetworksService } from './networks.service.ts';

const NETWORK = { body: networkRequestSchema, examples: ['network-'], mayBeUpload: true };

@ApiTags('Pipelines and networks')
@Controller('v1')
export class NetworksController {
  constructor(
    private readonly calculations: Calculations,
    private readonly networks: NetworksService,
  ) {}

  @Route('POST pipelines', 'open', 'Solve a line of pipes for its head, its flow or its economic diameter', {
    body: pipelineRequestSchema,
    examples: ['pipeline-'],
    answer: pipelineResponseSchema,
    mayBeJob: true,
  })
  pipeline(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('pipeline', [body, readUnits(query)], reply);
  }

  @Route('POST networks', 'open', 'Solve a network on EPANET, or export it', {
    ...NETWORK,
    answer: networkResponseSchema,
    files: Object.values(NETWORK_TYPES),
    mayBeJob: true,
  })
  solve(
    @JsonOrUploadBody() sent: JsonOrUpload,
    @Query({ schema: networkQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.networks.solve(sent, query, reply);
  }

  @Route(
    'POST networks/sizings',
    'open',
    'Find the least-cost pipe sizes, as a job whose result is a SizingResponse',
    { ...NETWORK, answer: jobSchema, status: 202 },
  )
  size(
    @JsonOrUploadBody() sent: JsonOrUpload,
    @Query({ schema: networkSettingsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Uint8Array> {
    return this.networks.size(sent, query, reply);
  }

  @Route('POST networks/taps', 'open', "Find each tap's chance of too little flow", {
    ...NETWORK,
    answer: tapsResponseSchema,
    mayBeJob: true,
  })
  taps(
    @JsonOrUploadBody() sent: JsonOrUpload,
    @Query({ schema: networkSettingsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.networks.simulateTaps(sent, query, reply);
  }
}
