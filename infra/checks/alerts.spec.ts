import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describeWith, REPOSITORY } from '@avantan/harness';

describeWith({ promtool: 'prometheus' })('the alert rules', () => {
  it('ring in each case of trouble, and not before', () => {
    const cases = join(REPOSITORY, 'infra/prometheus/alerts.cases.yml');
    const { status, stdout, stderr } = spawnSync('promtool', ['test', 'rules', cases], { encoding: 'utf8' });
    expect({ status, said: stdout + stderr }).toEqual({ status: 0, said: expect.stringContaining('SUCCESS') });
  });
});
