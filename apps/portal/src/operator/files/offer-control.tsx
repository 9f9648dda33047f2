import { Button, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useProgrammes } from '../../public/use-programmes';
import { referenceTo } from './column-rules';
import { BLANK, type Offer, partsOf } from './map-rules';
import { meaningInWords, ruleInWords, subjectInWords } from './meanings';
import { w } from './messages.words';
import type { Reading } from './upload';
import { criterionIn } from './upload-form';

/** What can go in the blank of an offer. */
export interface Candidates {
  readonly readings: readonly Reading[];
  readonly categories: readonly string[];
}

interface Props {
  readonly offer: Offer;
  readonly candidates?: Candidates;
  readonly onOffer: (offer: Offer) => void;
}

type Options = readonly { value: string; label: string }[];

/** A button; or, for an offer with a blank, a list of what could fill it. */
export function OfferControl(props: Props): ReactNode {
  const { offer, candidates, onOffer } = props;
  const { readings = [], categories = [] } = candidates ?? {};
  const rule = offer.isComplete || offer.rules.length > 1 || !candidates ? undefined : partsOf(offer.rules[0]!);
  const reading = readings.find(({ kind }) => kind === rule?.file);
  if (rule?.column === 'COLUMN' && rule.value === undefined && reading) {
    const columns = reading.columns.map((column) => ({ value: referenceTo(column, reading), label: column.name }));
    return <Blank {...props} label={meaningInWords(rule.meaning, rule.file)} options={columns} />;
  }
  if (rule?.meaning === 'category:NAME') {
    const options = categories.map((value) => ({ value, label: value }));
    return <Blank {...props} label={subjectInWords(rule, readings)} options={options} />;
  }
  if (rule && /^(?:(?:programme:)?ID|NAME)$/.test(rule.meaning))
    return <MatrixBlank {...props} meaning={rule.meaning} label={subjectInWords(rule, readings)} />;
  return (
    <Button className="map-offer" variant="default" size="compact-sm" onClick={() => onOffer(offer)}>
      {!offer.isComplete && `${w.fillIn}: `}
      {offer.label ?? offerInWords(offer, readings)}
    </Button>
  );
}

function offerInWords({ rules, option }: Offer, readings: readonly Reading[]): string {
  if (!option) return rules.map((rule) => ruleInWords(partsOf(rule), readings)).join(', ');
  if (option.name !== 'by') return w[option.value as 'carry' | 'separate' | 'reserve' | 'dmy' | 'mdy'];
  const { sum, form, order } = criterionIn(option.value);
  const stated = [form, order].flatMap((word) => (word ? w[word as 'date' | 'number' | 'asc' | 'desc'] : []));
  return `“${sum}” → ${stated.join(', ')}`;
}

/** For an institute's `NAME` or a programme's `ID`. */
function MatrixBlank({ meaning, ...props }: Props & { label: string; meaning: string }): ReactNode {
  const all = useProgrammes().data?.all ?? [];
  const institutes = [...new Set(all.map(({ institute }) => institute))].map((value) => ({ value, label: value }));
  const programmes = all.map(({ id, institute, title }) => ({
    value: id,
    label: [...new Set([title ?? id, institute])].join(' · '),
  }));
  const none = meaning === 'ID' ? [{ value: 'nothing', label: w.noChoice }] : [];
  return <Blank {...props} options={meaning === 'NAME' ? institutes : [...none, ...programmes]} />;
}

function Blank({ offer, onOffer, label, options }: Props & { label: string; options: Options }): ReactNode {
  const fill = (value: string): void =>
    onOffer({ rules: offer.rules.map((rule) => rule.replace(BLANK, () => value)), isComplete: true });
  return (
    <NativeSelect
      className="map-blank"
      aria-label={label}
      data={[{ value: '', label: w.choose }, ...options]}
      value=""
      onChange={({ target }) => fill(target.value)}
    />
  );
}
