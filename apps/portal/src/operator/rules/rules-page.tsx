import type { ReactNode } from 'react';
import { ChangePolicyDocument } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Action, type Fields } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { hasBindingCutOff, useCounselling } from '../../public/counselling';
import { useRowLayouts } from '../../public/row-name';
import { commonPoolNames } from '../../rules/common-pool-names';
import { PlainRules } from '../../rules/plain-rules';
import { RulebookNotes } from '../../rules/rulebook-notes';
import { rulesInWords, withPoolsNamed } from '../../rules/rules-in-words';
import { settingFacts } from '../../rules/setting-facts';
import { w as settings } from '../../rules/settings.words';
import { type RulesInForce, useRules } from '../../rules/use-rules';
import { useApi } from '../../session/signed-in';
import { ChangeRulebook } from './change-rulebook';
import { OverridableFields, overridableIn, settingsLeftBy } from './overridable-fields';
import { PolicyFields, policyIn } from './policy-fields';
import { type Answers, answersIn, EVERY_WAY, type Question } from './questions';
import { w as questions } from './questions.words';
import { w } from './rules.words';

export function RulesPage(): ReactNode {
  return (
    <Page title={w.rules}>
      <RulesSections />
    </Page>
  );
}

export function RulesSections(): ReactNode {
  return (
    <Loaded query={useRules()}>
      {({ policy }) => (
        <>
          <Rulebook inForce={policy} />
          <Settings inForce={policy} />
        </>
      )}
    </Loaded>
  );
}

function Rulebook({ inForce }: { inForce: RulesInForce['policy'] }): ReactNode {
  const { title, rounds } = useCounselling();
  const { rules, rulebook } = inForce;
  const poolName = commonPoolNames(useRowLayouts().data?.flatMap(({ rows }) => rows) ?? []);
  const answered = rulebook ? answersIn(rulebook, title) : undefined;
  const answers = rulebook ? answered : EVERY_WAY[0];
  const asked = Object.entries(answered ?? {}) as [Question, Answers[Question]][];
  return (
    <Section
      title={rules ? v.rulebookTitled(rules.title) : v.noRulebook}
      lead={w.rulebookLead}
      actions={
        <>
          {answers && <ChangeRulebook inForce={inForce} answers={answers} />}
          <ChangeRulebook inForce={inForce} />
        </>
      }
    >
      {answered && <Facts facts={asked.map(([name, answer]) => [questions[name], questions[answer]])} />}
      <PlainRules words={rulesInWords(rules && withPoolsNamed(rules, poolName), inForce, rounds)} />
      <RulebookNotes text={rulebook ?? ''} />
    </Section>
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
