import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { raise } from '@avantan/http';
import { Controller, Get, Headers, Param, Redirect, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { varyBy } from '../vary';

const BUILT = new URL('portal/', import.meta.url);
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The nonce is for the style sheets that the component library writes. No inline script ever runs. */
function policy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

/** Serves the built portal from memory, so no request names a path on the disk. */
@Controller()
export class PortalController {
  private readonly html = readFileSync(new URL('index.html', BUILT), 'utf8');
  private readonly assets = new Map(
    readdirSync(new URL('assets/', BUILT)).map((name) => [name, readFileSync(new URL(`assets/${name}`, BUILT))]),
  );

  @Get(['', 'portal'])
  @Redirect('/portal/')
  home(): void {}

  @Get('portal/assets/:name')
  async asset(
    @Param('name') name: string,
    @Headers('accept-encoding') accepted: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const type = TYPES[extname(name)];
    if (!type || !this.assets.has(name)) raise({ code: 'NOT_FOUND', message: 'The portal has no such file.' });
    const encoding = ['br', 'gzip'].find((each) => accepted?.includes(each) && this.assets.has(`${name}.${each}`));
    await varyBy(reply, 'accept-encoding')
      .headers({
        'content-type': `${type}; charset=utf-8`,
        // A file's name holds the hash of its content.
        'cache-control': 'public, max-age=31536000, immutable',
        'x-content-type-options': 'nosniff',
        ...(encoding && { 'content-encoding': encoding }),
      })
      .send(this.assets.get(encoding ? `${name}.${encoding}` : name));
  }

  @Get('portal/*')
  async page(@Res() reply: FastifyReply): Promise<void> {
    const nonce = randomBytes(16).toString('base64');
    await reply
      .headers({
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy(nonce),
        'cache-control': 'no-store',
        'referrer-policy': 'no-referrer',
        'x-content-type-options': 'nosniff',
      })
      .send(this.html.replace('STYLE_NONCE', nonce));
  }
}
