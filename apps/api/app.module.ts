import { type DynamicModule, Module } from '@nestjs/common';
import { AccountsModule } from './accounts/accounts.module.ts';
import { BackupsModule } from './backups/backups.module.ts';
import { BatchesModule } from './batches/batches.module.ts';
import { CatalogFilesModule } from './catalog-files/catalog-files.module.ts';
import { CatalogModule } from './catalog/catalog.module.ts';
import { Database } from './database/database.ts';
import { HealthModule } from './health/health.module.ts';
import { JobsModule } from './jobs/jobs.module.ts';
import { NetworksModule } from './networks/networks.module.ts';
import { OperationsModule } from './operations/operations.module.ts';
import { ProjectsModule } from './projects/projects.module.ts';
import { ReportsModule } from './reports/reports.module.ts';
import { SelectionsModule } from './selections/selections.module.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { StationsModule } from './stations/stations.module.ts';
import { SweepsModule } from './sweeps/sweeps.module.ts';
import { WorkersModule } from './workers/workers.module.ts';

@Module({})
export class AppModule {
  static using(database: Database, settings: Settings): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        StationsModule,
        ReportsModule,
        SweepsModule,
        BatchesModule,
        NetworksModule,
        OperationsModule,
        JobsModule,
        SelectionsModule,
        CatalogModule,
        CatalogFilesModule,
        ProjectsModule,
        AccountsModule,
        BackupsModule,
        HealthModule,
        WorkersModule,
      ],
      providers: [
        { provide: Database, useValue: database },
        { provide: SETTINGS, useValue: settings },
      ],
      exports: [Database, SETTINGS],
    };
  }
}
