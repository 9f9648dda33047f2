#!/usr/bin/env node
import { InputError } from '@avantan/market';
import { Command, CommanderError } from 'commander';
import { allocateCommand } from './commands/allocate';
import { backupCommand } from './commands/backup';
import { checkCommand } from './commands/check';
import { compareCommand } from './commands/compare';
import { confirmCommand } from './commands/confirm';
import { convertCommand } from './commands/convert';
import { eraseCommand } from './commands/erase';
import { explainCommand } from './commands/explain';
import { exportCommand } from './commands/export';
import { importCommand } from './commands/import';
import { mendCommand } from './commands/mend';
import { rankCommand } from './commands/rank';
import { rebuildCommand } from './commands/rebuild';
import { refillCommand } from './commands/refill';
import { restoreCommand } from './commands/restore';
import { revokeCommand } from './commands/revoke';
import { rosterCommand } from './commands/roster';
import { rotateKeyCommand } from './commands/rotate-key';
import { rulesCommand } from './commands/rules';
import { serveCommand } from './commands/serve';
import { serviceCommand } from './commands/service';
import { simulateCommand } from './commands/simulate';
import { tokenCommand } from './commands/token';
import { verifyCommand } from './commands/verify';
import { endProgress } from './terminal';

const FAILED = 1;
const BAD_INPUT = 2;

declare const AVANTAN_VERSION: string;

const EXAMPLES = `
Examples:
  avantan serve --demo
  avantan convert josaa matrix.xlsx --out seats.csv
  avantan rank marks.csv --by total --by maths --out applicants.csv
  avantan check --seats seats.csv --applicants applicants.csv
  avantan allocate --seats seats.csv --applicants applicants.csv --choices choices.csv --out result

Each command has examples of its own: avantan allocate --help`;

const program = new Command('avantan')
  .description('Seat allocation by merit, under vertical and horizontal reservations.')
  .version(AVANTAN_VERSION)
  .addHelpText('after', EXAMPLES)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

const COMMANDS = [
  checkCommand,
  allocateCommand,
  verifyCommand,
  explainCommand,
  compareCommand,
  rulesCommand,
  convertCommand,
  rosterCommand,
  rankCommand,
  simulateCommand,
  serveCommand,
  tokenCommand,
  revokeCommand,
  rotateKeyCommand,
  importCommand,
  confirmCommand,
  exportCommand,
  serviceCommand,
  backupCommand,
  restoreCommand,
  rebuildCommand,
  refillCommand,
  mendCommand,
  eraseCommand,
];
for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));

try {
  await program.parseAsync();
} catch (error) {
  endProgress();
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = error instanceof InputError ? BAD_INPUT : FAILED;
  }
}
