// Writes src/api/generated.ts from the gateway's schema and the operations under src/. With --print, prints it instead.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as documents from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse } from 'graphql';

process.chdir(import.meta.dirname);
const OUTPUT = 'src/api/generated.ts';
const read = (file) => parse(readFileSync(file, 'utf8'));
const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.graphql'));

const code = await codegen({
  filename: OUTPUT,
  schema: read('../gateway/schema.graphql'),
  documents: files.sort().map((file) => ({ location: file, document: read(`src/${file}`) })),
  pluginMap: { operations, documents },
  plugins: [{ operations: {} }, { documents: {} }],
  config: {
    documentMode: 'string',
    useTypeImports: true,
    disableDescriptions: true,
    scalars: { ID: 'string', DateTime: 'string', JSON: 'unknown' },
  },
});
const text = `// @ts-nocheck\n// Written by \`npm run generate\`. Do not edit.\n${code}\n`;
if (process.argv.includes('--print')) process.stdout.write(text);
else writeFileSync(OUTPUT, text);
