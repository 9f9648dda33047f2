import type { Person, Profile } from '@avantan/people';
import type { Draft } from './draft';
import { type Language, WORDS, type Words } from './messages.words';

export interface Letter {
  readonly from: string;
  readonly name: string | null;
  readonly languages: readonly Language[];
  readonly subject: string;
  readonly text: string;
  /** For an SMS. */
  readonly brief: string;
  readonly code?: string;
}

interface Heading extends Pick<Person, 'name' | 'language'>, Pick<Profile, 'authority' | 'helpline'> {
  readonly title: string;
  readonly applicant: string;
  readonly link: string;
}

/** In her language, or in both if it is not known. */
export function letterOf(draftIn: (words: Words) => Draft, heading: Heading): Letter {
  const { name, language, authority, helpline, title, applicant, link } = heading;
  const languages = language ? [language] : (['en', 'hi'] as const);
  const versions = languages.map((one) => ({ w: WORDS[one], ...draftIn(WORDS[one]) }));
  const help = (w: Words): string[] => (helpline ? [w.helpline(helpline)] : []);

  const texts = versions.map(({ w, subject, details, musts }) =>
    [
      [w.dear(name)],
      [subject],
      details,
      musts,
      [w.portal, link, w.yourId(applicant)],
      [title, ...(authority ? [authority] : []), ...help(w)],
    ]
      .filter((lines) => lines.length > 0)
      .map(paragraph)
      .join('\n\n'),
  );
  const gists = versions.flatMap(({ subject, musts }) => [subject, ...musts]);
  return {
    from: oneLine(authority ?? title),
    name: name && oneLine(name),
    languages,
    subject: oneLine(`${versions.map(({ subject }) => subject).join(' | ')} (${title})`),
    text: `${texts.join('\n\n----------\n\n')}\n`,
    brief: paragraph([authority ?? title, ...gists, link, ...help(versions[0]!.w)]),
  };
}

function paragraph(lines: readonly string[]): string {
  return lines.map(oneLine).join('\n');
}

/** A name cannot begin a line of its own, or turn the direction of what follows it. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
}
