import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/testing/**', '**/e2e/**'];
const PURE = ['libs/domain/**/*.ts'];

/** Which layers each layer may import. Only the worker and the command line reach the engine. */
const LAYERS = {
  vocabulary: [],
  engine: ['vocabulary'],
  verifier: ['vocabulary'],
  domain: ['vocabulary'],
  files: ['vocabulary'],
  infrastructure: ['vocabulary', 'verifier', 'domain', 'infrastructure'],
  service: ['vocabulary', 'verifier', 'domain', 'files', 'infrastructure'],
  portal: [],
  allocator: ['vocabulary', 'engine', 'verifier', 'domain', 'files', 'infrastructure'],
};

const depConstraints = Object.entries(LAYERS).map(([layer, allowed]) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: allowed.map((other) => `layer:${other}`),
}));

export default defineConfig(
  { ignores: ['dist', 'coverage', '.nx', '.avantan', 'apps/portal/src/api/generated.ts'] },
  js.configs.recommended,
  { plugins: { '@nx': nx }, languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: { '@nx/enforce-module-boundaries': ['error', { depConstraints }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['apps/portal/src/**/*.{ts,tsx}'],
    plugins: { hooks },
    rules: { 'hooks/rules-of-hooks': 'error', 'hooks/exhaustive-deps': 'error' },
  },
  {
    files: PURE,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:(?!crypto$)|@nestjs/|pg$|kysely|bullmq)', message: 'Pure code does no I/O.' }] },
      ],
      'no-restricted-globals': ['error', 'process', 'console', 'fetch', 'performance', 'setTimeout'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'Pure code is told the time.' },
      ],
    },
  },
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // A test can use any library, but still only through its index.
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints: [{ sourceTag: '*', onlyDependOnLibsWithTags: ['*'] }] },
      ],
    },
  },
);
