import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { Facts } from '../parts/facts';
import { Loaded } from '../parts/loaded';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { useRowLayouts } from '../public/row-name';
import { commonPoolNames } from './common-pool-names';
import { EachRound } from './each-round';
import { PlainRules } from './plain-rules';
import { RulebookChanges } from './rulebook-changes';
import { RulebookNotes } from './rulebook-notes';
import { RulebookText } from './rulebook-text';
import { rulesInWords, withPoolsNamed } from './rules-in-words';
import { w } from './rules.words';
import { rankFacts, settingFacts } from './setting-facts';
import { useRules } from './use-rules';

export default function RulesInForcePage(): ReactNode {
  const { id, policy, rounds } = useCounselling();
  const poolName = commonPoolNames(useRowLayouts().data?.flatMap(({ rows }) => rows) ?? []);
  return (
    <Page title={w.rules} lead={w.lead}>
      {rounds.length > 0 && <EachRound />}
      <Loaded query={useRules()}>
        {({ policy: { rulebook, rules, ...settings }, rulebookChanges }) => (
          <>
            <Section title={w.plainly} lead={rules ? v.rulebookTitled(rules.title) : undefined}>
              <PlainRules words={rulesInWords(rules && withPoolsNamed(rules, poolName), settings, rounds)} />
            </Section>
            <Section title={w.otherRules}>
              <Facts facts={rounds.length > 0 || rules ? rankFacts(policy) : settingFacts(policy)} />
            </Section>
            {(rulebook !== null || rulebookChanges.length > 0) && <RulebookChanges changes={rulebookChanges} />}
            {rulebook !== null && (
              <Section title={v.rulebookTitled(rules?.title)}>
                <RulebookNotes text={rulebook} />
                <RulebookText
                  text={rulebook}
                  fileName={`${id}-rulebook.yaml`}
                  showLabel={w.showText}
                  downloadLabel={w.download}
                />
              </Section>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
