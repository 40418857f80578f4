#!/usr/bin/env node
// The bundled command starts here. The rest is loaded late, since an old Node would fail on it before saying why.
import { stopOnOldNode } from './node-version.mjs';

stopOnOldNode();
await import('../dist/apps/cli/main.js');
