import { createTheme, type CSSVariablesResolver } from '@mantine/core';

/** Fields are 16 px, since a phone zooms in on anything smaller. */
const FIELD = { defaultProps: { size: 'md' } };

// The device's own fonts: they cost no download, and every phone sold in India has Devanagari.
export const theme = createTheme({
  fontFamily: 'system-ui, Roboto, "Noto Sans", "Noto Sans Devanagari", "Nirmala UI", sans-serif',
  colors: {
    brand: [
      '#eef0fd',
      '#dce0f9',
      '#b8c0f0',
      '#909de6',
      '#6b7bdb',
      '#4c5ecf',
      '#3546b8',
      '#2a389c',
      '#1e2a78',
      '#161f5a',
    ],
  },
  primaryColor: 'brand',
  defaultRadius: 'md',
  respectReducedMotion: true,
  headings: {
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1.125rem' }, h3: { fontSize: '1rem' } },
  },
  components: {
    TextInput: FIELD,
    Textarea: FIELD,
    NativeSelect: FIELD,
    // Locking the scroll writes a style sheet without the nonce, which the content security policy refuses.
    Modal: { defaultProps: { centered: true, lockScroll: false, transitionProps: { duration: 0 } } },
  },
});

/** The library's own greys and red are too pale for WCAG's contrast. */
export const variables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#191c2b',
    '--mantine-color-dimmed': '#565c70',
    '--mantine-color-placeholder': '#6b7185',
    '--mantine-color-error': '#a61e1e',
  },
  dark: {},
});
