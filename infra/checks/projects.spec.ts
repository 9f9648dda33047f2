import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { runTool } from './testing/run-tool';

const foldersIn = (parent: string) =>
  readdirSync(join(REPOSITORY, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${parent}/${name}`);

it.each([...foldersIn('apps'), ...foldersIn('libs').flatMap(foldersIn)])(
  '%s is a project, as its place says',
  (folder) => {
    const [, group, library] = folder.split('/');
    const { name, tags, targets } = JSON.parse(readFileSync(join(REPOSITORY, folder, 'project.json'), 'utf8'));
    const layer = group === 'platform' || group === 'testing' ? group : library;
    const isSource = tags[0] !== 'layer:testing';

    expect(name).toBe(basename(folder));
    expect(tags).toEqual([layer ? `layer:${layer}` : expect.stringMatching(/^layer:/)]);
    expect(Object.keys(targets)).toEqual(expect.arrayContaining(['lint', 'test', ...(isSource ? ['typecheck'] : [])]));
    expect(existsSync(join(REPOSITORY, folder, 'tsconfig.json'))).toBe(isSource);
  },
);

// Imports do not show these, and a cache that missed one would pass a change that it has not seen.
it.each([
  ['examples/market/seats.csv', ['converters', 'cli', 'e2e'], 'tables'],
  ['apps/gateway/schema.graphql', ['gateway', 'portal', 'e2e'], 'applications'],
  ['docker-compose.yml', ['event-log', 'job-queue', 'e2e'], 'engine'],
  ['libs/domain/engine/src/allocate.ts', ['engine', 'allocation-worker', 'cli', 'e2e'], 'market'],
  ['docs/api.md', ['e2e'], 'gateway'],
])('a change to %s affects %j, and not %s', (file, projects, other) => {
  const affected = JSON.parse(runTool('nx', 'show', 'projects', '--affected', '--files', file, '--json').stdout);
  expect(affected).toEqual(expect.arrayContaining(projects));
  expect(affected).not.toContain(other);
});
