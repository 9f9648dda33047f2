import type { ReactNode } from 'react';
import { ChangePolicyDocument } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Action, type Fields } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { hasBindingCutOff, useCounselling } from '../../public/counselling';
import { PlainRules } from '../../rules/plain-rules';
import { RulebookNotes } from '../../rules/rulebook-notes';
import { rulesInWords } from '../../rules/rules-in-words';
import { settingFacts } from '../../rules/setting-facts';
import { w as settings } from '../../rules/settings.words';
import { type RulesInForce, useRules } from '../../rules/use-rules';
import { useApi } from '../../session/signed-in';
import { ChangeRulebook } from './change-rulebook';
import { OverridableFields, overridableIn, settingsLeftBy } from './overridable-fields';
import { PolicyFields, policyIn } from './policy-fields';
import { w } from './rules.words';

export function RulesPage(): ReactNode {
  const { rounds } = useCounselling();
  return (
    <Page title={w.rules}>
      <Loaded query={useRules()}>
        {({ policy }) => (
          <>
            <Settings inForce={policy} />
            <Section
              title={policy.rules ? v.rulebookTitled(policy.rules.title) : v.noRulebook}
              lead={w.rulebookLead}
              actions={<ChangeRulebook inForce={policy} />}
            >
              <PlainRules words={rulesInWords(policy.rules, policy, rounds)} />
              <RulebookNotes text={policy.rulebook ?? ''} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Settings({ inForce }: { inForce: RulesInForce['policy'] }): ReactNode {
  const counselling = useCounselling();
  const { id, policy } = counselling;
  const { ask } = useApi();
  const isFixed = hasBindingCutOff(counselling);
  const left = settingsLeftBy(inForce.rules);
  const change = async (fields: Fields): Promise<void> =>
    void (await ask(ChangePolicyDocument, {
      input: { counselling: id, ...policyIn(fields), ...overridableIn(fields) },
    }));
  const overridable = (['transfer', 'counting'] as const).map(
    (name) => [settings[name], left.includes(name) ? settings[inForce[name]] : w.overridden] as const,
  );
  return (
    <Section
      title={w.settings}
      lead={w.settingsLead}
      actions={
        <Action label={w.change} confirm={w.save} run={change}>
          {!isFixed && <OverridableFields names={left} settings={inForce} />}
          <PolicyFields policy={policy} isFixed={isFixed} />
        </Action>
      }
    >
      <Facts facts={[...overridable, ...settingFacts(policy)]} />
    </Section>
  );
}
