import { useState } from 'react';
import { rulesIn } from './map-rules';
import type { UploadForm } from './upload';

/** The options of each file, all unset. */
export const AS_IT_IS = {
  seats: { pwd: undefined, vertical: undefined, horizontal: undefined, rounding: undefined },
  applicants: { by: undefined, list: undefined, dates: undefined, tieSeed: undefined },
};

export function useUploadForm(onChange: () => void): [UploadForm, (change: Partial<UploadForm>) => UploadForm] {
  const [form, setForm] = useState<UploadForm>({ files: {}, texts: {} });
  const change = ({ files, texts }: Partial<UploadForm>): UploadForm => {
    const changed = { files: { ...form.files, ...files }, texts: { ...form.texts, ...texts } };
    setForm(changed);
    onChange();
    return changed;
  };
  return [form, change];
}

/** The options of a file that is not chosen stay in the form, for when it is chosen again, but are not sent. */
export function asSent({ files, texts }: UploadForm): UploadForm {
  const shareOf = (name: string): string => String(texts[name]).trim() || 'none';
  return {
    files,
    texts: {
      ...texts,
      map: rulesIn(String(texts.map ?? '')).join('\n'),
      by: [texts.by ?? []].flat().filter((text) => columnIn(text).trim() !== ''),
      ...(texts.rounding && { vertical: shareOf('vertical'), horizontal: shareOf('horizontal') }),
      ...(!files.seats && AS_IT_IS.seats),
      ...(!files.applicants && AS_IT_IS.applicants),
    },
  };
}

/** A tie-breaker must not pass for the score because that was left blank. */
export function isReady({ files, texts }: UploadForm): boolean {
  const [score] = [(files.applicants && texts.by) ?? []].flat();
  return Object.values(files).some(Boolean) && (score === undefined || columnIn(score).trim() !== '');
}

/** What to rank by, without its order. */
export function columnIn(criterion: string): string {
  return criterion.replace(/:(?:asc|desc)$/, '');
}
