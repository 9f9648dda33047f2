import { openAsBlob } from 'node:fs';
import { open } from 'node:fs/promises';
import { pathFault } from '@avantan/files';
import { counted, InputError } from '@avantan/market';
import { Command } from 'commander';
import { type ServerOptions, withServerOptions } from '../server-options';
import { printWarnings, showProgress } from '../terminal';

const FIELDS = ['seats', 'applicants', 'choices'] as const;

type Options = ServerOptions & Partial<Record<(typeof FIELDS)[number], string>>;

export function importCommand(): Command {
  return withServerOptions(new Command('import'))
    .description('load seats, a roll or choices into a counselling: all of the files, or none')
    .option('--seats <file>', 'seats.csv: replaces the seat matrix')
    .option('--applicants <file>', 'applicants.csv: adds applicants, and corrects those already there')
    .option('--choices <file>', 'choices.csv: replaces the lists of the applicants whom it names')
    .addHelpText(
      'after',
      '\nExample:\n  avantan import --url http://127.0.0.1:4000 --token "$TOKEN" --counselling btech --seats seats.csv',
    )
    .action(run);
}

async function run(options: Options): Promise<void> {
  const files: Record<string, { name: string; blob: Blob }> = {};
  for (const field of FIELDS) {
    const path = options[field];
    if (path !== undefined) files[field] = { name: path, blob: await blobOf(path) };
  }
  const size = Object.values(files).reduce((sum, { blob }) => sum + blob.size, 0);
  if (Object.keys(files).length === 0)
    throw new InputError(['Give one or more of --seats, --applicants and --choices.']);

  const { PlatformClient } = await import('../platform/client');
  const reply = await new PlatformClient(options.url, options.token).import(options.counselling, files, (sent) =>
    sent < size
      ? showProgress('Uploading', sent, size)
      : showProgress('Uploaded. The server is checking and storing it', 1, 1.01),
  );
  printWarnings(reply.warnings);
  if (files.seats) console.log(reply.seatsChanged ? 'Seats: replaced.' : 'Seats: unchanged.');
  if (files.applicants)
    console.log(`Roll: ${counted(reply.enrolled, 'applicant')} added, ${reply.corrected} corrected.`);
  if (files.choices) console.log(`Choices: ${counted(reply.listsReplaced, 'list')} changed.`);
}

async function blobOf(path: string): Promise<Blob> {
  try {
    // A blob says nothing of why it cannot be read, so find that out first.
    const file = await open(path);
    await file.read(Buffer.alloc(1), 0, 1, 0).finally(() => file.close());
    return await openAsBlob(path);
  } catch (error) {
    throw new InputError([`${path}: cannot be read: ${pathFault(error) ?? 'it is not a plain file'}. Check the path.`]);
  }
}
