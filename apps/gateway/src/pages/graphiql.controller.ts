import { createReadStream } from 'node:fs';
import { Controller, Get, Header, StreamableFile } from '@nestjs/common';

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>Avantan GraphiQL</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="/graphiql/page.css" />
  <body style="margin: 0">
    <div id="graphiql" style="height: 100dvh"></div>
    <script src="/graphiql/page.js"></script>
  </body>
</html>`;

// Operators paste their tokens into this page, so it loads nothing from, and sends nothing to, any other host.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src data:; frame-ancestors 'none'";

@Controller()
export class GraphiqlController {
  @Get('graphiql')
  @Header('content-type', 'text/html; charset=utf-8')
  @Header('content-security-policy', POLICY)
  page(): string {
    return PAGE;
  }

  @Get('graphiql/page.js')
  script(): StreamableFile {
    return built('page.js', 'text/javascript');
  }

  @Get('graphiql/page.css')
  styles(): StreamableFile {
    return built('page.css', 'text/css');
  }
}

function built(name: string, type: string): StreamableFile {
  return new StreamableFile(createReadStream(new URL(`graphiql/${name}`, import.meta.url)), {
    type: `${type}; charset=utf-8`,
  });
}
