import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { BIN } from '../support/product.ts';

function runAs(version, ...args) {
  const pretence = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', `data:text/javascript,${pretence}`, ...args], {
    encoding: 'utf8',
  });
}

// Node's release notes turn on require() of ES modules in 20.19.0, 22.12.0 and 23.0.0.
test.each(['18.20.8', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])(
  'Node %s is told what to install',
  (version) => {
    for (const args of [[BIN, '--version'], [packageFile('scripts', 'build.mjs')]])
      expect(runAs(version, ...args)).toMatchObject({
        status: 2,
        stderr: `Wellwright cannot run on Node ${version}. Install Node 22.12 or later, or Node 20 from 20.19.\n`,
      });
  },
);

test.each(['20.19.0', '22.12.0', '23.0.0', '24.1.0'])('Node %s runs the command', (version) => {
  expect(runAs(version, BIN, '--version')).toMatchObject({ status: 0, stderr: '' });
});

test('npm is told the same', () => {
  expect(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).engines.node).toBe(
    '^20.19 || >=22.12',
  );
});
