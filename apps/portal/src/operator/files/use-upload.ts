import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { withFirstGuesses } from './first-guesses';
import type { Names } from './meanings';
import { type Reading, refusalIn, type Totals, upload, type UploadAnswer } from './upload';
import { type ChangeForm, textsOf, type UploadForm } from './upload-form';

/** Up to this many bytes, each change is checked by itself. A national file takes minutes, and waits to be asked. */
const SMALL = 3_000_000;
const PAUSE = 500;

type Step = UseMutationResult<UploadAnswer, Error, void>;

interface Upload {
  readonly form: UploadForm;
  readonly change: ChangeForm;
  /** The latest of each chosen file. They stay while a change is checked, and the answer does not. */
  readonly readings: readonly Reading[];
  readonly names: Names;
  readonly check: Step;
  readonly checkNow: () => void;
  readonly apply: Step;
}

export function useUpload(): Upload {
  const { id, policy, categories, horizontalTypes } = useCounselling();
  const token = useApi().session?.token;
  const [form, setForm] = useState<UploadForm>({ files: {}, map: '' });
  const [read, setRead] = useState<ReadonlyMap<File, Reading>>(new Map());
  const [totals, setTotals] = useState<Totals>();
  const timer = useRef<number>(undefined);
  const check = useMutation({
    mutationFn: () => upload(id, 'check', form.files, textsOf(form, policy.tieSeed), token),
  });
  const apply = useMutation({
    mutationFn: () => upload(id, 'import', form.files, textsOf(form, policy.tieSeed), token),
  });

  const replace = (changed: UploadForm): void => {
    setForm(changed);
    for (const { reset } of [check, apply]) reset();
  };
  // A change resets the check, so this hears only of the form as it is.
  const learn = (answer: UploadAnswer | undefined, error: Error | null): void => {
    const fresh = ((answer ?? refusalIn(error))?.readings ?? []).map((one) => [form.files[one.kind]!, one] as const);
    setRead(new Map([...read, ...fresh]));
    if (answer) setTotals(answer.totals);
    const guessed = fresh.reduce((now, [file, one]) => (read.has(file) ? now : withFirstGuesses(now, one)), form);
    if (guessed !== form) replace(guessed);
  };
  const checkNow = (): void => {
    clearTimeout(timer.current);
    apply.reset();
    check.mutate(undefined, { onSettled: learn });
  };

  const files = Object.values(form.files).filter(Boolean);
  const checkIfSmall = useEffectEvent(() => {
    if (files.length > 0 && files.reduce((sum, { size }) => sum + size, 0) <= SMALL) checkNow();
  });
  useEffect(() => {
    timer.current = window.setTimeout(checkIfSmall, PAUSE);
    return () => clearTimeout(timer.current);
  }, [form, policy.tieSeed]);

  const named = (listing: 'categories' | 'types' | 'tags' | 'meritLists', known: readonly string[] = []): string[] => {
    const withSeats = totals?.[listing].first.filter(({ name, seats }) => name && seats) ?? [];
    return [...new Set([...known, ...withSeats.map(({ name }) => name)])];
  };
  return {
    form,
    change: (changes) => replace({ ...form, ...changes }),
    readings: files.flatMap((file) => read.get(file) ?? []),
    names: {
      categories: named('categories', ['OPEN', 'OBC', 'SC', 'ST', 'EWS', ...categories]),
      types: named('types', horizontalTypes),
      tags: named('tags'),
      meritLists: named('meritLists'),
    },
    check,
    checkNow,
    apply,
  };
}
