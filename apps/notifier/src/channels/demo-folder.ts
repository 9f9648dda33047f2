import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import type { Mailbox } from '../settings';
import { type Courier, outageOf } from './courier';
import { emailOf } from './email';

/** The demo has no mail server. It writes each notice to a file, and prints each code, which is so stored nowhere. */
export function demoCourier(folder: string, from: Mailbox): Courier {
  const transport = createTransport({ streamTransport: true, buffer: true });
  const makeFolder = (): Promise<unknown> => mkdir(folder, { recursive: true, mode: 0o700 });
  return {
    channel: 'EMAIL',
    name: 'folder',
    isDemo: true,
    async send(parcel, signal) {
      const { id, applicant, kind } = parcel.message;
      const plainId = applicant.replace(/[^\w-]/g, '_').slice(0, 40);
      if (parcel.letter.code) return console.log(`The demo's sign-in code for ${plainId}: ${parcel.letter.code}`);
      const { message } = await transport.sendMail(emailOf(parcel, from));
      const file = join(folder, `${plainId}-${kind.toLowerCase()}-${id.slice(0, 8)}.eml`);
      await makeFolder()
        .then(() => writeFile(file, message, { signal }))
        .catch((error: unknown) => Promise.reject(outageOf(error, signal)));
    },
    async probe(signal) {
      await makeFolder().catch((error: unknown) => Promise.reject(outageOf(error, signal)));
    },
  };
}
