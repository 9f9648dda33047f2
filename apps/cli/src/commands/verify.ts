import { InputError } from '@avantan/market';
import { readAllotments } from '@avantan/market-files';
import type { Key } from '@avantan/proof';
import { fileSource, Findings } from '@avantan/tables';
import { verify } from '@avantan/verifier';
import { Command, Option } from 'commander';
import { loadMarket, type MarketOptions, withMarketOrBundleOptions } from '../market-options';
import { repeated } from '../options';
import { endProgress, printWarnings, showProgress } from '../terminal';
import { isSound, keysInWords, roundsInWords, uncheckedInWords, verdictInWords } from '../verify/verdict-in-words';

interface Options extends Partial<MarketOptions> {
  readonly allotments?: string;
  readonly bundle?: readonly string[];
  readonly proof?: readonly string[];
  readonly digest?: string;
  readonly keys?: string;
  readonly json?: boolean;
}

interface Verdict {
  readonly data: { readonly ok: boolean };
  readonly words: string;
  readonly kids?: readonly (string | undefined)[];
}

const HELP = `
It exits with 0 if the result is the one that the rules give, and with 1 if not.

Examples:
  avantan verify --seats seats.csv --applicants applicants.csv --choices choices.csv --allotments allotments.csv
  avantan verify --bundle round-2 --digest 4f1c…
  avantan verify --bundle round-1 --bundle round-2 --keys jwks.json
  avantan verify --proof my-proof.json`;

export function verifyCommand(): Command {
  const bundle = new Option('--bundle <dir>', 'an exported round, in place of all the above; give several in order');
  const command = withMarketOrBundleOptions(new Command('verify'), bundle.argParser(repeated))
    .description('check a result against the rules, and say who was wronged')
    .addOption(new Option('--allotments <file>', 'the result to check, whatever made it').conflicts('bundle'))
    .addOption(
      new Option('--digest <hex>', "with --bundle: the last round's digest, as the API gives it").conflicts(
        'allotments',
      ),
    );
  const others = command.options.map((option) => option.attributeName());
  return command
    .addOption(
      new Option('--proof <file>', 'what an applicant saved from "Check my result"')
        .argParser(repeated)
        .conflicts(others),
    )
    .addOption(
      new Option('--keys <file>', "the authority's jwks.json, in place of the keys in a bundle or proof").conflicts(
        'allotments',
      ),
    )
    .option('--json', 'print the findings as data')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(options: Options): Promise<void> {
  const { data, words, kids } = await (options.proof ? ofProof : options.bundle ? ofBundles : ofFiles)(options);
  endProgress();
  const signers = kids ? [keysInWords(kids, options.keys !== undefined)] : [];
  console.log(options.json ? JSON.stringify(data, null, 2) : [words, ...signers].join('\n'));
  if (!data.ok) process.exitCode = 1;
}

async function ofFiles(options: Options): Promise<Verdict> {
  if (options.allotments === undefined) throw new InputError(['Give --allotments with a market, or --bundle.']);
  const market = await loadMarket(options);
  const findings = new Findings();
  const allotments = await readAllotments(fileSource(options.allotments, { map: options.map }), market, findings);
  printWarnings(findings.warnings);
  showProgress('Verifying');
  const verification = { faults: [], findings: verify(market, allotments), seated: allotments.length };
  return { data: { ok: isSound(verification), ...verification }, words: verdictInWords(verification, false) };
}

async function ofBundles({ bundle: folders, digest, keys }: Options): Promise<Verdict> {
  const { verifyRounds } = await import('../verify/verify-rounds');
  const rounds = await verifyRounds(folders!, { digest, keys: await keysIn(keys) });
  const [last, isAlone] = [rounds.at(-1)!, rounds.length === 1];
  const data = {
    ok: rounds.every(isSound),
    faults: rounds.flatMap(({ bundle, faults, breaks }) =>
      [...faults, ...breaks].map((fault) => (isAlone ? fault : `${bundle}: ${fault}`)),
    ),
    findings: rounds.flatMap(({ findings }) => findings),
    ...{ seated: last.seated, digest: last.digest, kid: last.kid, rounds: isAlone ? undefined : rounds },
  };
  const words = isAlone
    ? [verdictInWords(last, !!digest), ...uncheckedInWords(last)].join('\n')
    : roundsInWords(rounds, !!digest);
  return { data, words, kids: data.ok ? rounds.map(({ kid }) => kid) : undefined };
}

async function ofProof({ proof: [file, ...more] = [], keys }: Options): Promise<Verdict> {
  if (more.length > 0) throw new InputError(['Give one --proof at a time.']);
  const { proofInWords, verifyProof } = await import('../verify/verify-proof');
  const data = await verifyProof(file!, await keysIn(keys));
  return { data, words: proofInWords(data), kids: data.kids };
}

async function keysIn(file: string | undefined): Promise<Key[] | undefined> {
  return file === undefined ? undefined : (await import('../verify/read-json')).readKeys(file);
}
