import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { isStorable } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { type Rows, tableContent } from '@avantan/tables';
import { Controller, Get, Header, Param, Req, StreamableFile } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { admissionRows, lineRows } from './list-rows';
import { readAdmissions } from './read-admissions';
import { readLines, USUAL_LINE } from './read-lines';
import { Register } from './register';
import { programmesIn } from './scope';

const text = z.string().refine(isStorable).optional();
const QUERY = z.object({ institute: text, programme: text, first: z.coerce.number().int().default(USUAL_LINE) });

const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Lists that are true now, whereas a round's export stays as it was published. */
@Controller('counsellings/:counselling')
export class ListsController {
  constructor(
    private readonly store: EventStore,
    private readonly register: Register,
  ) {}

  @Get(['admissions.csv', 'admissions.xlsx'])
  @Header('cache-control', 'no-store')
  async admissions(@Param('counselling') id: string, @Req() request: FastifyRequest): Promise<StreamableFile> {
    const counselling = await request.caller.counselling(id);
    const entries = await this.register.at(counselling, programmesIn(queryOf(request), counselling, request.caller));
    return fileOf(admissionRows(await readAdmissions(this.store, counselling, entries), counselling), id, request);
  }

  @Get(['next-in-line.csv', 'next-in-line.xlsx'])
  @Header('cache-control', 'no-store')
  async nextInLine(@Param('counselling') id: string, @Req() request: FastifyRequest): Promise<StreamableFile> {
    const [counselling, query] = [await request.caller.counselling(id), queryOf(request)];
    const lines = await readLines(
      this.store.db,
      counselling,
      programmesIn(query, counselling, request.caller),
      query.first,
    );
    return fileOf(lineRows(lines, counselling), id, request);
  }
}

function queryOf({ query }: FastifyRequest): z.infer<typeof QUERY> {
  const message = 'Give institute and programme at most once each, as text, and first as a whole number.';
  return QUERY.safeParse(query).data ?? raise({ code: 'BAD_USER_INPUT', message });
}

/** In the format that the route names. Without a byte-order mark, Excel would garble every name in an Indian script. */
function fileOf(rows: Rows, id: string, { routeOptions }: FastifyRequest): StreamableFile {
  const file = routeOptions.url!.split('/').at(-1)!;
  const [name, extension] = file.split('.');
  async function* pieces(): AsyncGenerator<string | Uint8Array> {
    for await (const piece of tableContent(name!, rows, extension === 'csv' ? 'csv-bom' : 'xlsx'))
      yield setImmediate(piece);
  }
  return new StreamableFile(Readable.from(pieces(), { objectMode: false }), {
    type: extension === 'csv' ? 'text/csv; charset=utf-8' : WORKBOOK,
    disposition: `attachment; filename="${id}-${file}"`,
  });
}
