import { Notary } from '@avantan/notary';
import type { Key } from '@avantan/proof';
import { Controller, Get, Header } from '@nestjs/common';

@Controller()
export class KeysController {
  constructor(private readonly notary: Notary) {}

  /** A copy that is kept would lack a new key, and make what that signed look forged. */
  @Get('.well-known/jwks.json')
  @Header('cache-control', 'no-cache')
  @Header('access-control-allow-origin', '*')
  async keys(): Promise<{ keys: Key[] }> {
    return { keys: await this.notary.publicKeys() };
  }
}
