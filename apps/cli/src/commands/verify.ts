import { counted, InputError } from '@avantan/market';
import { readAllotments } from '@avantan/market-files';
import { fileSource, Findings } from '@avantan/tables';
import { type Finding, verify } from '@avantan/verifier';
import { Command, Option } from 'commander';
import { loadMarket, type MarketOptions, withMarketOrBundleOptions } from '../market-options';
import { endProgress, formatTable, printWarnings, showProgress } from '../terminal';
import { type Verification, verifyBundle } from '../verify-bundle';

interface Options extends Partial<MarketOptions> {
  readonly allotments?: string;
  readonly bundle?: string;
  readonly digest?: string;
  readonly json?: boolean;
}

const HELP = `
It exits with 0 if the result is the one that the rules give, and with 1 if not.

Examples:
  avantan verify --seats seats.csv --applicants applicants.csv --choices choices.csv --allotments allotments.csv
  avantan verify --bundle round-2 --digest 4f1c…`;

export function verifyCommand(): Command {
  return withMarketOrBundleOptions(new Command('verify'))
    .description('check a result against the rules, and say who was wronged')
    .addOption(new Option('--allotments <file>', 'the result to check, whatever made it').conflicts('bundle'))
    .addOption(
      new Option('--digest <hex>', "with --bundle: the round's digest, as the API gives it").conflicts('allotments'),
    )
    .option('--json', 'print the findings as data')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(options: Options): Promise<void> {
  const verdict =
    options.bundle === undefined ? await verifyFiles(options) : await verifyBundle(options.bundle, options.digest);
  const ok = verdict.faults.length === 0 && verdict.findings.length === 0;
  endProgress();
  console.log(
    options.json
      ? JSON.stringify({ ok, ...verdict }, null, 2)
      : ok
        ? soundInWords(verdict, options)
        : faultsInWords(verdict),
  );
  if (!ok) process.exitCode = 1;
}

async function verifyFiles(options: Options): Promise<Verification> {
  if (options.allotments === undefined) throw new InputError(['Give --allotments with a market, or --bundle.']);
  const market = await loadMarket(options);
  const findings = new Findings();
  const allotments = await readAllotments(fileSource(options.allotments, { map: options.map }), market, findings);
  printWarnings(findings.warnings);
  showProgress('Verifying');
  return { faults: [], findings: verify(market, allotments), seated: allotments.length };
}

function soundInWords({ seated = 0, digest }: Verification, options: Options): string {
  const sound = `This is the result that the rules give: ${counted(seated, 'applicant')} seated.`;
  if (digest === undefined) return sound;
  return `${sound}\n${options.digest ? 'It has the digest that was given.' : `Its digest is ${digest}. Compare that with the published one.`}`;
}

function faultsInWords({ faults, findings }: Verification): string {
  if (findings.length === 0) return faults.join('\n');
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const countOf = (rule: Finding['rule']): number => findings.filter((finding) => finding.rule === rule).length;
  return [
    ...faults,
    ...findings.map(({ rule, message }) => `${rule}: ${message}`),
    '\nThis is not the result that the rules give.\n',
    formatTable([['rule', 'findings'], ...rules.map((rule) => [rule, countOf(rule)])]),
  ].join('\n');
}
