import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChangePolicyDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { awaitsPublication, hasBindingCutOff, useCounselling } from '../../public/counselling';
import type { RulesInForce } from '../../rules/use-rules';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { OverridableFields, overridableIn, settingsLeftBy } from './overridable-fields';
import { type Answers, rulebookFor } from './questions';
import { w as questions } from './questions.words';
import { RulebookFields } from './rulebook-fields';
import { w } from './rulebook.words';
import { w as page } from './rules.words';
import { useRulebookDraft } from './use-rulebook-draft';

interface Props {
  readonly inForce: RulesInForce['policy'];
  /** To start at the questions, and not at the rulebook in force. */
  readonly answers?: Answers;
}

export function ChangeRulebook({ inForce, answers }: Props): ReactNode {
  const counselling = useCounselling();
  const { id, title, rounds } = counselling;
  const { ask } = useApi();
  const draft = useRulebookDraft(id, inForce.rulebook ?? '', answers && rulebookFor(answers, title));
  const isNew = draft.rules !== undefined && draft.text !== (inForce.rulebook ?? '');
  // The API does not tell what an overridden setting was, so she chooses afresh each one that comes back into force.
  const returning = isNew
    ? settingsLeftBy(draft.rules).filter((name) => !settingsLeftBy(inForce.rules).includes(name))
    : [];
  const save = async (fields: Fields): Promise<void> => {
    const input = { counselling: id, rulebook: draft.text, reason: fields.text('reason'), ...overridableIn(fields) };
    await ask(ChangePolicyDocument, { input });
  };
  return (
    <Action
      label={!answers ? w.change : inForce.rulebook ? questions.changeAnswers : questions.answer}
      button={answers && !inForce.rulebook ? { variant: 'filled' } : undefined}
      confirm={page.save}
      isWide
      isReady={isNew && !awaitsPublication(counselling)}
      run={save}
      onDone={draft.forget}
    >
      {awaitsPublication(counselling) && <Notice tone="warning" title={w.awaitsPublication} />}
      <RulebookFields draft={draft} schedule={rounds} />
      {hasBindingCutOff(counselling) ? (
        <>
          <Notice tone="info" title={w.underWay}>
            {w.underWayLimits}
          </Notice>
          {returning.includes('transfer') && <Text>{w.transferReturns}</Text>}
          <ReasonField shownTo="everyone" />
        </>
      ) : (
        <OverridableFields names={returning} settings={inForce} />
      )}
    </Action>
  );
}
