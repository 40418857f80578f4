import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queries } from './api/queries.ts';
import { App } from './app.tsx';
import './styles/base.css';
import './styles/form.css';
import './styles/results.css';
import './styles/pipes.css';
import './styles/sketch.css';

// Zod would try to compile its parsers with eval, which the page's content policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

const container = document.getElementById('app');
if (!container) throw new Error('The page has no #app');
createRoot(container).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
