import { logger } from '@avantan/service';
import { isLoopback, type Settings } from '../settings';
import type { Courier } from './courier';
import { demoCourier } from './demo-folder';
import { smtpCourier } from './smtp';
import { webhookCourier } from './webhook';

export function openCouriers({ smtp, webhook, demo, publicUrl }: Settings, connections: number): Courier[] {
  if (isLoopback(publicUrl) && !demo)
    logger.warn(`messages link to ${publicUrl.origin}, which no applicant can open: set AVANTAN_PUBLIC_URL`);
  return [
    ...(smtp ? [smtpCourier(smtp.url, smtp.from, connections)] : []),
    ...(demo ? [demoCourier(demo.folder, demo.from)] : []),
    ...(webhook ? [webhookCourier(webhook.url, webhook.secret)] : []),
  ];
}
