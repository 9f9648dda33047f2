import type { ReactNode } from 'react';
import { send } from '../../api/send';
import { serverTime } from '../../api/server-clock';
import type { Place } from '../../desk/place-fields';
import { v } from '../../language/vocabulary.words';
import { DownloadButton } from '../../parts/download';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './lists.words';

/** A file's name has its day, since tomorrow's will differ. */
export function ListDownloads({ list, place = {} }: { list: 'admissions' | 'next-in-line'; place?: Place }): ReactNode {
  const { id } = useCounselling();
  const token = useApi().session?.token;
  const query = new URLSearchParams(Object.entries(place).filter(([, value]) => value)).toString();
  const part = (place.programme ?? place.institute)?.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').slice(0, 60);
  const name = [id, list, part, new Date(serverTime()).toLocaleDateString('en-CA')].filter(Boolean).join('-');
  return (['xlsx', 'csv'] as const).map((format) => (
    <DownloadButton
      key={format}
      name={`${name}.${format}`}
      make={() =>
        send(`/counsellings/${id}/${list}.${format}?${query}`, { token, isLong: true }, (file) => file.blob())
      }
    >
      {format === 'csv' ? v.download : w.workbook}
    </DownloadButton>
  ));
}
