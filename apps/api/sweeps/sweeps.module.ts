import { Module } from '@nestjs/common';
import { SweepsController } from './sweeps.controller.ts';

@Module({ controllers: [SweepsController] })
export class SweepsModule {}
