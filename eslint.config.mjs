import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/testing/**', '**/e2e/**'];

/** A program for each project is quick for one of them, but all together would not fit in Node's heap. */
const TYPES = process.env.LINT_ALL
  ? { project: ['tsconfig.json', 'apps/portal/tsconfig.json'] }
  : { projectService: true };

const SERVICE = [
  'market',
  'verifier',
  'proof',
  'counselling',
  'search',
  'tables',
  'market-files',
  'converters',
  'platform',
];

/** Which layers each layer may import. A project names its own in project.json. */
const LAYERS = {
  // libs/domain. The verifier is a check only while it shares no code with the engine.
  market: [],
  engine: ['market'],
  verifier: ['market'],
  proof: ['market'],
  counselling: ['market', 'proof'],
  simulation: ['market'],
  search: ['market'],
  // libs/files
  tables: ['market'],
  'market-files': ['market', 'tables'],
  converters: ['market', 'tables', 'market-files'],
  // libs/platform
  platform: ['market', 'verifier', 'proof', 'counselling', 'platform'],
  // apps. Of the services, only the worker reaches the engine. A client has the public API alone, searches as that does, and checks it.
  service: SERVICE,
  worker: [...SERVICE, 'engine'],
  tool: [...SERVICE, 'engine', 'simulation'],
  client: ['search', 'proof'],
};

/** A later setting of this rule replaces an earlier one, so each repeats the ban on test code. */
const forbidImports = (...patterns) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [{ regex: '/testing(/|$)', message: 'Only tests import test code.' }, ...patterns] },
  ],
});

const IMPURE = [
  {
    regex: '^(?![.]|@avantan/|(node:crypto|@noble|fastest-levenshtein|flatqueue|pure-rand|zod)(/|$))',
    message: 'Pure code does no I/O. List a package in eslint.config.mjs if it is pure too.',
  },
  { regex: '^node:crypto$', allowImportNames: ['createHash', 'hash'], message: 'Pure code is given its seed.' },
];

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
    languageOptions: { parserOptions: TYPES },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      ...forbidImports(),
    },
  },
  {
    files: ['apps/portal/src/**/*.{ts,tsx}'],
    plugins: { hooks },
    rules: { 'hooks/rules-of-hooks': 'error', 'hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['libs/domain/**/*.ts'],
    ignores: TESTS,
    rules: {
      ...forbidImports(...IMPURE),
      'no-restricted-globals': [
        'error',
        'process',
        'console',
        'fetch',
        'performance',
        'crypto',
        'setTimeout',
        'setInterval',
        'setImmediate',
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'Pure code is told the time.' },
        { selector: 'CallExpression[callee.name="Date"]', message: 'Pure code is told the time.' },
      ],
    },
  },
  {
    files: ['libs/domain/verifier/**/*.ts'],
    ignores: TESTS,
    rules: forbidImports(...IMPURE, {
      group: ['@avantan/market'],
      importNames: ['Inheritance', 'Placement'],
      message: 'The engine passes seats on with these, so the verifier must do it with its own.',
    }),
  },
  {
    files: ['libs/files/tables/**/*.ts'],
    ignores: TESTS,
    rules: forbidImports({
      group: ['@avantan/market'],
      allowImportNames: ['counted', 'didYouMean', 'InputError', 'LARGEST_NUMBER', 'Problems', 'quote', 'Report'],
      message: 'Tables know nothing of seats, and take only the means to report a problem.',
    }),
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
