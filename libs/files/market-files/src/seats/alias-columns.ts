import type { SeatRow } from '@avantan/market';
import type { Header, Row } from '@avantan/tables';

/** Aliases decide no seat, so nothing about them is a reason to refuse a file: not a second column, nor a cell such as #N/A. */
export function aliasReader(header: Header): (row: Row) => Pick<SeatRow, 'aliases'> | undefined {
  const columns = header.find('aliases').map((column) => header.take(column, 'aliases'));
  if (columns.length === 0) return () => undefined;
  return (row) => {
    const aliases = columns
      .filter((column) => !row.isNone(column))
      .flatMap((column) => row.text(column).split(';'))
      .map((alias) => alias.replace(/\s+/g, ' ').trim())
      .filter((alias) => alias !== '' && !alias.startsWith('#'));
    return aliases.length > 0 ? { aliases: [...new Set(aliases)] } : undefined;
  };
}
