import { spawnSync } from 'node:child_process';

/**
 * Makes a `describe` for tests that need these programs, each given with its Debian package. Without them it skips, or
 * fails if AVANTAN_REQUIRE_ALL is set.
 */
export function describeWith(packages: Record<string, string>) {
  return (name: string, tests: () => void) => {
    const missing = Object.entries(packages).filter(
      ([program]) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status !== 0,
    );
    if (missing.length === 0) return describe(name, tests);

    const advice = `"${name}" needs ${missing.map(([program]) => program).join(', ')}. On Debian: apt-get install ${missing.map(([, from]) => from).join(' ')}`;
    if (process.env.AVANTAN_REQUIRE_ALL) throw new Error(advice);
    process.stderr.write(`Skipped: ${advice}\n`);
    return describe.skip(name, tests);
  };
}
