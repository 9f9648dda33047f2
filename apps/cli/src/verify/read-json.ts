import { InputError } from '@avantan/market';
import { type Key, keySchema, parsed } from '@avantan/proof';
import { fileSource, readText } from '@avantan/tables';
import * as z from 'zod/mini';
import { printWarnings } from '../terminal';

const LARGEST = 100e6;

/** `wanted` completes "it is not …". */
export async function readJson<Value>(file: string, schema: z.ZodMiniType<Value>, wanted: string): Promise<Value> {
  const text = await readText(fileSource(file), LARGEST, (warning) => printWarnings([warning]));
  const value = text === undefined ? undefined : parsed(schema, text);
  if (value === undefined) throw new InputError([`${file}: cannot be read: it is damaged, or is not ${wanted}.`]);
  return value;
}

export async function readKeys(file: string): Promise<Key[]> {
  const wanted = "a set of keys. Save the server's /.well-known/jwks.json";
  return (await readJson(file, z.object({ keys: z.array(keySchema) }), wanted)).keys;
}
