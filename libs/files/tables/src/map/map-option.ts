/** Inside double quotation marks, every shell takes these as text. */
const PLAIN = /^[^"$`\\!%\p{Cc}]*$/u;
const LONGEST_NAME = 120;

/** A rule as an option that can be pasted into a command. */
export function mapOption(file: string | undefined, subject: string, meaning: string): string {
  const rule = `${file ? `${file}: ` : ''}${subject} is ${meaning}`.replace(/[\s\p{Cc}]+/gu, ' ');
  return `--map ${PLAIN.test(rule) ? `"${rule}"` : `'${rule.replaceAll("'", "'\\''")}'`}`;
}

/** Whether a rule can call a column by this name, and not by its place. */
export function isMappable(name: string): boolean {
  return name !== '' && name.length <= LONGEST_NAME && PLAIN.test(name) && !/=|^every |^the sheet$|^\*$/i.test(name);
}
