import { cpus } from 'node:os';
import { example } from '../support/cases.ts';
import { benchmarkGridDesign, benchmarkOperatingPoint } from './against-epanet.ts';
import { benchmarkBatchGrowth, benchmarkServedBatch } from './batches.ts';
import { benchmarkCatalogGrowth } from './catalog-growth.ts';
import { benchmarkMixedLoad } from './mixed-load.ts';
import {
  benchmarkBalerma,
  benchmarkHanoi,
  benchmarkNetworkMemory,
  benchmarkQuickSizing,
} from './networks.ts';
import { benchmarkLimits } from './limits.ts';
import { benchmarkNotBlocking } from './not-blocking.ts';
import { benchmarkOperations } from './operations.ts';
import { benchmarkStarts } from './starts.ts';
import { benchmarkStations } from './stations.ts';
import { benchmarkThroughput } from './throughput.ts';

const PARTS = {
  'grid-design': benchmarkGridDesign,
  'operating-point': benchmarkOperatingPoint,
  'catalog-growth': benchmarkCatalogGrowth,
  throughput: benchmarkThroughput,
  starts: benchmarkStarts,
  'mixed-load': benchmarkMixedLoad,
  stations: benchmarkStations,
  'not-blocking': () => benchmarkNotBlocking(example('design-solar')),
  limits: benchmarkLimits,
  batch: benchmarkServedBatch,
  'batch-growth': benchmarkBatchGrowth,
  'network-memory': benchmarkNetworkMemory,
  operations: benchmarkOperations,
  sizing: benchmarkQuickSizing,
  hanoi: benchmarkHanoi,
  balerma: benchmarkBalerma,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) throw new Error(`Name any of: ${Object.keys(PARTS).join(', ')}.`);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}.`);
for (const name of asked) await PARTS[name]();
