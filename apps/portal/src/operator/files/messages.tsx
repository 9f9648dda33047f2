import './files.css';
import type { ReactNode } from 'react';
import { Notice } from '../../parts/notice';
import { w } from './files.words';
import type { Offer } from './map-rules';
import { type Candidates, OfferControl } from './offer-control';
import { plainMessage } from './plain-message';

interface Props {
  readonly lines: readonly string[];
  readonly onOffer: (offer: Offer) => void;
  readonly candidates?: Candidates;
}

export function Warnings(props: Props): ReactNode {
  if (props.lines.length === 0) return null;
  return (
    <Notice tone="warning" title={w.warnings(props.lines.length)}>
      <Messages {...props} />
    </Notice>
  );
}

/** What the server says of files, with a control wherever it offers a remedy. Rows with one fault are told of once. */
export function Messages({ lines, onOffer, candidates }: Props): ReactNode {
  const messages = new Map(lines.map(plainMessage).map((message) => [JSON.stringify(message), message]));
  return (
    <ul className="server-lines messages">
      {[...messages].map(([key, { parts, isEnglish }]) => (
        <li key={key}>
          {parts.map((part, at) =>
            typeof part === 'string' ? (
              <span key={at} lang={isEnglish ? 'en' : undefined}>
                {at > 0 ? part.replace(/^\./, '') : part}
              </span>
            ) : (
              <OfferControl key={at} offer={part} candidates={candidates} onOffer={onOffer} />
            ),
          )}
        </li>
      ))}
    </ul>
  );
}
