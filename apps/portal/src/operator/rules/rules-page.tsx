import type { ReactNode } from 'react';
import { ChangePolicyDocument } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Action, type Fields } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { PolicyFields, policyIn } from './policy-fields';
import { w } from './rules.words';

export function RulesPage(): ReactNode {
  const { id, policy, rounds } = useCounselling();
  const isFixed = rounds.some(({ kind, state }) => kind !== 'MOCK' && state !== 'SCHEDULED' && state !== 'OPEN');
  const { ask } = useApi();
  const change = async (fields: Fields): Promise<void> =>
    void (await ask(ChangePolicyDocument, { input: { counselling: id, ...policyIn(fields) } }));
  return (
    <Page
      title={w.rules}
      lead={w.lead}
      actions={
        <Action label={w.change} confirm={w.save} run={change}>
          <PolicyFields policy={policy} isFixed={isFixed} />
        </Action>
      }
    >
      <Section>
        <Facts
          facts={[
            [w.transfer, w[policy.transfer]],
            [w.counting, w[policy.counting]],
            [w.silence, w[policy.silence]],
            [w.edits, w[`${policy.editsBetweenRounds}`]],
            [w.tieSeed, policy.tieSeed ?? v.none],
            [w.hideRanks, policy.hideRanksBelow ? w.hiddenBelow(policy.hideRanksBelow) : w.noneHidden],
          ]}
        />
      </Section>
    </Page>
  );
}
