import { raise } from '@avantan/http';

const LARGEST_LOGO = 100 * 1024;

/** How each kind of file begins. SVG is not among them, since it can hold script. */
const STARTS = { 'image/png': /^\x89PNG/, 'image/jpeg': /^\xff\xd8\xff/, 'image/webp': /^RIFF.{4}WEBP/s };

export interface Logo {
  readonly type: string;
  readonly bytes: Buffer;
}

/** From a `data:` URL. The bytes say what it is, whatever the URL does. */
export function logoIn(url: string): Logo {
  const bytes = Buffer.from(/^data:[\w/+.-]*;base64,([\w+/=]*)$/.exec(url)?.[1] ?? '', 'base64');
  const [type] = Object.entries(STARTS).find(([, start]) => start.test(bytes.toString('latin1', 0, 12))) ?? [];
  if (!type) raise({ code: 'BAD_USER_INPUT', message: 'The logo must be a PNG, JPEG or WebP image, as a data: URL.' });
  if (bytes.length > LARGEST_LOGO) {
    const size = Math.ceil(bytes.length / 1024);
    raise({ code: 'BAD_USER_INPUT', message: `The logo has ${size} kB. Make it smaller: it can have 100 kB at most.` });
  }
  return { type, bytes };
}
