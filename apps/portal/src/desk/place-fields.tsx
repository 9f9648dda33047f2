import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { titleAndCode } from '../parts/programme-code';
import { useProgrammes } from '../public/use-programmes';
import { w } from './desk.words';
import { InstituteField } from './institute-field';

export interface Place {
  readonly institute?: string;
  readonly programme?: string;
}

interface Props {
  readonly place: Place;
  readonly onChange: (place: Place) => void;
  readonly isInstituteFixed?: boolean;
  /** What the list says while no programme is chosen. */
  readonly noProgramme?: string;
}

/** An institute, and then one of its programmes. A counselling of one institute goes straight to those. */
export function PlaceFields({ place, onChange, isInstituteFixed, noProgramme = w.allProgrammes }: Props): ReactNode {
  const all = useProgrammes().data?.all ?? [];
  const isSole = all.length > 0 && all.every((each) => each.institute === all[0]!.institute);
  const programmes = all.filter((each) => isSole || each.institute === place.institute);
  return (
    <>
      {!isInstituteFixed && !isSole && (
        <InstituteField value={place.institute} onChange={(institute) => onChange({ institute })} />
      )}
      {programmes.length > 0 && (
        <NativeSelect
          label={v.programme}
          data={[
            { value: '', label: noProgramme },
            ...programmes.map((each) => ({ value: each.id, label: titleAndCode(each) })),
          ]}
          value={place.programme ?? ''}
          onChange={({ target }) => onChange({ institute: place.institute, programme: target.value || undefined })}
        />
      )}
    </>
  );
}
