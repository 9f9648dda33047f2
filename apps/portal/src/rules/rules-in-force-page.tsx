import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { Facts } from '../parts/facts';
import { Loaded } from '../parts/loaded';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { PlainRules } from './plain-rules';
import { RulebookChanges } from './rulebook-changes';
import { RulebookNotes } from './rulebook-notes';
import { RulebookText } from './rulebook-text';
import { rulesInWords } from './rules-in-words';
import { w } from './rules.words';
import { settingFacts } from './setting-facts';
import { useRules } from './use-rules';

export default function RulesInForcePage(): ReactNode {
  const { id, policy, rounds } = useCounselling();
  return (
    <Page title={w.rules} lead={w.lead}>
      <Loaded query={useRules()}>
        {({ policy: { rulebook, rules, ...settings }, rulebookChanges }) => (
          <>
            <Section title={w.plainly} lead={rules ? v.rulebookTitled(rules.title) : undefined}>
              <PlainRules words={rulesInWords(rules, settings, rounds)} />
            </Section>
            <Section title={w.otherRules}>
              <Facts facts={settingFacts(policy)} />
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
