import { InputError, quote } from '@avantan/market';
import { type Key, keySchema } from '@avantan/proof';
import { fileSource, readText } from '@avantan/tables';
import * as z from 'zod/mini';
import { printWarnings } from '../terminal';

const LARGEST = 100e6;

/** `wanted` completes "it is not …". */
export async function readJson<Value>(file: string, schema: z.ZodMiniType<Value>, wanted: string): Promise<Value> {
  const text = await readText(fileSource(file), LARGEST, (warning) => printWarnings([warning]));
  const refusal = (cause: string): InputError =>
    new InputError([`${file}: ${cause}, so it is damaged, or is not ${wanted}.`]);
  if (text === undefined) throw refusal('it is too large');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw refusal(text.trim() ? 'it is not JSON' : 'it is empty');
  }
  const { data, error } = schema.safeParse(json);
  if (error) throw refusal(`${quote(error.issues[0]!.path.join('.'))} is missing or has another kind of value`);
  return data;
}

export async function readKeys(file: string): Promise<Key[]> {
  const wanted = "a set of keys. Save the server's /.well-known/jwks.json";
  return (await readJson(file, z.object({ keys: z.array(keySchema) }), wanted)).keys;
}
