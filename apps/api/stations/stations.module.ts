import { Module } from '@nestjs/common';
import { ShortChecks } from './short-checks.ts';
import { StationsController } from './stations.controller.ts';

@Module({ controllers: [StationsController], providers: [ShortChecks] })
export class StationsModule {}
