import { Global, Module } from '@nestjs/common';
import { WorkersService } from './workers.service.ts';

@Global()
@Module({ providers: [WorkersService], exports: [WorkersService] })
export class WorkersModule {}
