import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../parts/notice';
import { w } from './files.words';
import { type Offer, withOffers } from './map-rules';

interface Props {
  readonly lines: readonly string[];
  readonly onOffer: (offer: Offer) => void;
}

export function Warnings(props: Props): ReactNode {
  if (props.lines.length === 0) return null;
  return (
    <Notice tone="warning" title={w.warnings(props.lines.length)}>
      <Messages {...props} />
    </Notice>
  );
}

/** The server's own words, which are English, with a button wherever they offer a map. */
export function Messages({ lines, onOffer }: Props): ReactNode {
  return (
    <ul className="server-lines messages">
      {lines.map((line, index) => (
        <li key={index}>
          {withOffers(line).map((part, at) =>
            typeof part === 'string' ? (
              <span key={at} lang="en">
                {at > 0 ? part.replace(/^\./, '') : part}
              </span>
            ) : (
              <Button key={at} className="map-offer" variant="default" size="compact-sm" onClick={() => onOffer(part)}>
                <span>
                  {part.isComplete ? w.useRule : w.fillRule} <code lang="en">{part.rules.join('\n')}</code>
                </span>
              </Button>
            ),
          )}
        </li>
      ))}
    </ul>
  );
}
