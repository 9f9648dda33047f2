import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from '@asyncapi/parser';
import { REPOSITORY } from '@avantan/harness';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

/** The topic and the message types that docs/asyncapi.yaml describes, and what is wrong with a message by its lights. */
export async function readAsyncApi() {
  const { document, diagnostics } = await new Parser().parse(
    readFileSync(join(REPOSITORY, 'docs/asyncapi.yaml'), 'utf8'),
  );
  if (!document) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const ajv = addFormats(new Ajv({ strict: false }));
  const [channel] = document.channels().all();
  const messages = new Map<string, any>(
    channel!
      .messages()
      .all()
      .map((message) => [message.name()!, message.json()]),
  );

  function faultsOf(key: string, event: any): string[] {
    const described = messages.get(event.type);
    if (!described) return [`${event.type} is not described`];
    const checks = [
      [described.payload, event],
      [described.bindings.kafka.key, key],
    ];
    return checks.flatMap(([schema, value]) => (ajv.validate(schema, value) ? [] : [ajv.errorsText()]));
  }
  return { topic: channel!.address()!, types: [...messages.keys()], faultsOf };
}
