import { Global, Module } from '@nestjs/common';
import { CatalogController } from './catalog.controller.ts';
import { CatalogRepository } from './catalog.repository.ts';
import { CatalogService } from './catalog.service.ts';
import { ChangesService } from './changes.service.ts';
import { EditingController } from './editing.controller.ts';
import { EditingService } from './editing.service.ts';

@Global()
@Module({
  controllers: [CatalogController, EditingController],
  providers: [CatalogRepository, CatalogService, ChangesService, EditingService],
  exports: [CatalogService, ChangesService],
})
export class CatalogModule {}
