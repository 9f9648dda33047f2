// Prints what decides, besides the code, which tests run and on what. Nx keeps a result only while this stays the same.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const { env } = process;
const PROGRAMS = [
  'java',
  'mvn',
  'redis-server',
  'openssl',
  'promtool',
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
];

console.log(
  JSON.stringify({
    variables: Object.entries(env)
      .filter(([name]) => /^(AVANTAN_|FAULT|COUNSELLINGS?$|EXHAUSTIVE$|PROPERTY_SEED$|UPDATE_SCHEMA$)/.test(name))
      .sort(),
    programs: PROGRAMS.filter((name) => env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name)))),
    hasRealData: existsSync(env.AVANTAN_REAL_DATA || '../shared/data'),
  }),
);
