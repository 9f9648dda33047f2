import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { COMPOSE, SERVICES } from './testing/compose';

it('has no secret in the compose file: each must be given, or else is empty', () => {
  const secrets = JSON.stringify(COMPOSE.services).match(
    /(PASSWORD|_SECRET|_KEY|_AUTH)":"[^"]*|:[^:"]*(?=@(postgres|redis))/g,
  )!;
  expect(secrets.length).toBeGreaterThan(3);
  expect(secrets.filter((secret) => !/:\?Set \w+\}$|\$\{\w+:-\}$/.test(secret))).toEqual([]);
});

it('builds the image in one service, and pulls it in none', () => {
  expect(SERVICES.filter((name) => 'build' in COMPOSE.services[name])).toEqual(['gateway']);
  for (const name of SERVICES) expect(COMPOSE.services[name]).toMatchObject({ image: 'avantan', pull_policy: 'never' });
});

it.each(SERVICES)('gives %s every variable that its code names', (name) => {
  const folder = join(REPOSITORY, 'apps', name, 'src');
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!spec)\.ts$/.test(file),
  );
  const named = sources.flatMap(
    (file) => readFileSync(join(folder, file), 'utf8').match(/\b(AVANTAN_\w+|[A-Z]+_URL)\b/g) ?? [],
  );
  expect(named).toContain('DATABASE_URL');
  expect(named.filter((variable) => !(variable in COMPOSE.services[name].environment))).toEqual([]);
});

it("keeps backups in a volume, on a folder that the image's user owns", () => {
  const dockerfile = readFileSync(join(REPOSITORY, 'Dockerfile'), 'utf8');
  const [, user] = /^USER (\w+)/m.exec(dockerfile)!;
  const [volume, folder] = COMPOSE.services.applications.volumes[0].split(':');
  expect(COMPOSE.volumes).toHaveProperty(volume);
  expect(dockerfile).toMatch(new RegExp(`^RUN install -d -o ${user} .* ${folder}$`, 'm'));
});
