import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Catalog, type CheckResponse, runCheck } from '#contracts';
import type { UnitSystem } from '#units';
import { CatalogService } from '../catalog/catalog.service.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { checkBytes } from './check-bytes.ts';

/** Checks that take less time than handing them to a worker would. */
@Injectable()
export class ShortChecks {
  private gathering?: Promise<Catalog>;

  constructor(private readonly catalog: CatalogService) {}

  /** Those that arrive together are done in a row, which is far quicker than each between reading and writing. */
  async answer(body: unknown, units: UnitSystem): Promise<JsonBytes<CheckResponse>> {
    this.gathering ??= setImmediate().then(() => {
      this.gathering = undefined;
      return this.catalog.lastKnown();
    });
    return checkBytes(runCheck(body, await this.gathering, units));
  }
}
