import { checkWritable } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { Controller, Get } from '@nestjs/common';
import { ApplicationsClient } from './applications-client';

@Controller()
export class HealthController {
  constructor(
    private readonly store: EventStore,
    private readonly applications: ApplicationsClient,
  ) {}

  @Get('health')
  async health(): Promise<{ status: 'ok' }> {
    await Promise.all([checkWritable(this.store.db), this.applications.checkHealth()]);
    return { status: 'ok' };
  }
}
