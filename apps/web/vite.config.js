import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const libs = fileURLToPath(new URL('../../libs', import.meta.url));

export default defineConfig({
  // Relative addresses, so that it also works under a path behind a proxy.
  base: './',
  resolve: { alias: [{ find: /^#(?!csv-)([a-z-]+)$/, replacement: `${libs}/$1/index.ts` }] },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The libraries only define things, so a page carries only the modules that it uses.
    rolldownOptions: {
      // TanStack Query marks its modules with "use client", which matters only where a server renders pages.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
      treeshake: { moduleSideEffects: (id) => !/[\\/]libs[\\/]/.test(id) || id.includes('node_modules') },
    },
  },
  server: { proxy: { '/v1': 'http://127.0.0.1:3000' } },
});
