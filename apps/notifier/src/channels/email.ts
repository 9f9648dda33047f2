import type { SendMailOptions } from 'nodemailer';
import type { Mailbox } from '../settings';
import type { Parcel } from './courier';

/** Plain text, so that nothing in a name is ever markup. A second try has the same Message-ID, for mailboxes to go by. */
export function emailOf({ message, to, letter }: Parcel, from: Mailbox): SendMailOptions {
  return {
    from: { name: from.name || letter.from, address: from.address },
    to: { name: letter.name ?? '', address: to },
    subject: letter.subject,
    text: letter.text,
    messageId: `<${message.id}@${from.address.split('@').at(-1)}>`,
    headers: { 'Auto-Submitted': 'auto-generated', 'Content-Language': letter.languages.join(', ') },
  };
}
