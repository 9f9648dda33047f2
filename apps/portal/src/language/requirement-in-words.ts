import { words } from './words';

const w = words({
  and: [' and ', ' और '],
  or: [' or ', ' या '],
  not: [(name: string) => `not ${name}`, (name: string) => `${name} नहीं`],
});

/** From the seat matrix's `delhi|goa;!female`, in which `|` binds tighter than `;`. */
export function requirementInWords(text: string): string {
  const clauses = text.split(';').filter((clause) => clause.trim() !== '');
  return clauses
    .map((clause) => {
      const names = clause.split('|').map((name) => name.trim());
      const any = names.map((name) => (name.startsWith('!') ? w.not(name.slice(1).trim()) : name)).join(w.or);
      return names.length > 1 && clauses.length > 1 ? `(${any})` : any;
    })
    .join(w.and);
}
