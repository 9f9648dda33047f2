import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { number } from '../language/format';
import { meritListName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { ApplicantLink } from '../operator/applicants/applicant-link';
import { Tag } from '../parts/notice';
import { termsOf, useRowLayouts, useRowName } from '../public/row-name';
import { useApi } from '../session/signed-in';
import { w } from './desk.words';
import { claimsInWords, groundsInWords } from './holder-in-words';
import { personName } from './person';
import { StepActs } from './step-acts';
import { StepTag, StepThread } from './step-thread';
import type { Holder } from './use-holders';

interface Props {
  readonly holder: Holder;
  /** Undefined if there is nothing to select her for. */
  readonly isSelected: boolean | undefined;
  readonly onSelect: (isSelected: boolean) => void;
}

export function HolderRow({ holder, isSelected, onSelect }: Props): ReactNode {
  const { applicant, name, mobile, email, seat, rank, meritList, response, steps } = holder;
  const rowName = useRowName();
  const requires = termsOf(seat, useRowLayouts().data ?? [])?.requires ?? undefined;
  const id = useApi().session?.role === 'operator' ? <ApplicantLink applicant={applicant} name={null} /> : applicant;
  return (
    <li className="holder" aria-label={personName(holder)} data-selected={isSelected}>
      {isSelected !== undefined && (
        <Checkbox
          aria-label={w.select(personName(holder))}
          checked={isSelected}
          onChange={({ target }) => onSelect(target.checked)}
        />
      )}
      <div className="holder-parts">
        <div>
          <strong>{name ?? id}</strong> {name && id}
          {rank !== null && (
            <small>{[w.rankOf(number(rank)), ...(meritList ? [meritListName(meritList)] : [])].join(' · ')}</small>
          )}
          {mobile && <small>{mobile}</small>}
          {email && <small>{email}</small>}
        </div>
        <div>
          {rowName(seat)}
          <small>
            {w.claims}: {claimsInWords(holder, requires)}
          </small>
          {response && (
            <small>
              {w.response}: {v[response]}
            </small>
          )}
          {groundsInWords(holder, rowName).map((ground) => (
            <Tag key={ground} tone="info">
              {ground}
            </Tag>
          ))}
        </div>
        {steps.length > 0 && (
          <div className="holder-steps">
            {steps.map((step) => (
              <div key={step.name}>
                <Group gap={6} justify="space-between">
                  <StepTag step={step} />
                  {/* She may now drop out of the filter, and must not stay in the selection unseen. */}
                  <StepActs applicant={applicant} name={name} step={step} onDone={() => onSelect(false)} />
                </Group>
                <StepThread step={step} />
              </div>
            ))}
          </div>
        )}
      </div>
    </li>
  );
}
