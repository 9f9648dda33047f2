import './layout/library.css';
import './layout/shell.css';
import './layout/menu.css';
import './parts/parts.css';
import './rules/rules.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { queries } from './api/queries';
import { useLanguage } from './language/language';
import { theme, variables } from './layout/theme';
import { Routes } from './routes';

const nonce = document.querySelector<HTMLElement>('meta[name=style-nonce]')?.nonce ?? '';

function Portal(): ReactNode {
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={variables}
      getStyleNonce={() => nonce}
      forceColorScheme="light"
    >
      <QueryClientProvider client={queries}>
        <Routes key={useLanguage()} />
      </QueryClientProvider>
    </MantineProvider>
  );
}

createRoot(document.getElementById('portal')!).render(<Portal />);
