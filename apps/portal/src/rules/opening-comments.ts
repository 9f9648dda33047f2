/** An entry of a list, or a heading such as "Lacks:". */
const STARTS_PARAGRAPH = /^(- |[A-Z][a-z]+( [a-z]+)?:( |$))/;

/** The comments with which a rulebook opens, as paragraphs. A shipped one gives its sources there, and what it lacks. */
export function openingComments(text: string): string[] {
  const paragraphs = [''];
  for (const line of text.trimStart().split(/\r\n?|\n/)) {
    if (!line.startsWith('#')) break;
    const words = line.replace(/^#+/, '').trim();
    const last = paragraphs.at(-1)!;
    const endsList = last.startsWith('- ') && !line.startsWith('#  ');
    if (words === '' || last === '' || endsList || STARTS_PARAGRAPH.test(words)) paragraphs.push(words);
    // A long web address is broken after a slash.
    else paragraphs[paragraphs.length - 1] = last.endsWith('/') ? last + words : `${last} ${words}`;
  }
  return paragraphs.filter(Boolean);
}
