import { Global, Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module.ts';
import { Calculations } from './calculations.ts';
import { JobPieces } from './job-pieces.ts';
import { JobResultsService } from './job-results.service.ts';
import { JobRunner } from './job-runner.ts';
import { JobsController } from './jobs.controller.ts';
import { JobsRepository } from './jobs.repository.ts';
import { JobsService } from './jobs.service.ts';
import { StepQueue } from './step-queue.ts';

@Global()
@Module({
  imports: [AccountsModule],
  controllers: [JobsController],
  providers: [StepQueue, JobPieces, JobsRepository, JobRunner, JobsService, JobResultsService, Calculations],
  exports: [JobsService, Calculations],
})
export class JobsModule {}
