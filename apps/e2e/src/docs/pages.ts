import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { lexer, walkTokens } from 'marked';

/** A fenced block. */
export interface Example {
  readonly language: string;
  readonly text: string;
  readonly heading: string;
  /** The paragraph before it. */
  readonly lead: string;
}

export interface Page {
  readonly path: string;
  readonly headings: string[];
  readonly examples: Example[];
  /** What is set as code within a line. */
  readonly mentions: string[];
  readonly links: string[];
}

const pagesIn = (folder: string) =>
  readdirSync(join(REPOSITORY, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(folder, file));

export const PAGES = ['README.md', ...pagesIn('docs'), ...pagesIn('examples'), ...pagesIn('rulebooks')].map(readPage);

function readPage(path: string): Page {
  const page: Page = { path, headings: [], examples: [], mentions: [], links: [] };
  let lead = '';
  walkTokens(lexer(readFileSync(join(REPOSITORY, path), 'utf8')), (token) => {
    if (token.type === 'heading') page.headings.push(token.text);
    else if (token.type === 'paragraph') lead = token.text;
    else if (token.type === 'codespan') page.mentions.push(token.text);
    else if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    // A block with no language is a drawing or a message.
    else if (token.type === 'code' && token.lang)
      page.examples.push({ language: token.lang, text: token.text, heading: page.headings.at(-1)!, lead });
  });
  return page;
}
