import { numberSetting } from '@avantan/service';
import addressparser from 'nodemailer/lib/addressparser';

const SMTP_FORM = 'smtps://user:password@mail.example.org, or smtp:// for STARTTLS';
const DEMO_SENDER = 'demo@example.org';

export interface Mailbox {
  readonly name: string;
  readonly address: string;
}

export interface Settings {
  readonly publicUrl: URL;
  readonly smtp?: { readonly url: URL; readonly from: Mailbox };
  readonly webhook?: { readonly url: URL; readonly secret: string };
  /** Set by `serve --demo` alone. */
  readonly demo?: { readonly folder: string; readonly from: Mailbox };
  readonly atOnce: number;
  readonly listQuietSeconds: number;
}

/** No error quotes a URL or a secret, since a URL can hold a password. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const smtp = env.SMTP_URL ? { url: smtpUrl(env.SMTP_URL), from: sender(env.AVANTAN_MAIL_FROM) } : undefined;
  const webhook = env.AVANTAN_SMS_URL
    ? { url: webhookUrl(env.AVANTAN_SMS_URL), secret: webhookSecret(env.AVANTAN_SMS_SECRET) }
    : undefined;
  const demo =
    env.AVANTAN_DEMO_MAIL && !smtp && !webhook
      ? { folder: env.AVANTAN_DEMO_MAIL, from: sender(DEMO_SENDER) }
      : undefined;
  if (!smtp && !webhook && !demo) fail('Set SMTP_URL for email, AVANTAN_SMS_URL for SMS, or both.');
  return {
    smtp,
    webhook,
    demo,
    publicUrl:
      urlIn(env.AVANTAN_PUBLIC_URL, 'https:', 'http:') ??
      fail(
        "Set AVANTAN_PUBLIC_URL to the portal's address, such as https://admissions.example.org. Messages link to it.",
      ),
    atOnce: numberSetting('AVANTAN_MESSAGES_AT_ONCE', 8),
    listQuietSeconds: numberSetting('AVANTAN_LIST_QUIET_SECONDS', demo ? 10 : 300),
  };
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

function smtpUrl(text: string): URL {
  const url = urlIn(text, 'smtp:', 'smtps:');
  if (!url || url.hash || url.pathname.length > 1 || /%(?![\da-f]{2})/i.test(url.username + url.password))
    fail(`SMTP_URL must be like ${SMTP_FORM}. In a password, write / as %2F, # as %23, ? as %3F and % as %25.`);
  // nodemailer would take any option here, and some of them write every message to the log.
  if (url.search) fail(`SMTP_URL takes nothing after a "?". It must be like ${SMTP_FORM}.`);
  return url;
}

function sender(text = ''): Mailbox {
  const [first, ...others] = addressparser(text, { flatten: true });
  if (first && others.length === 0 && /^[^\s@]+@[^\s@]+$/.test(first.address)) return first;
  return fail('Set AVANTAN_MAIL_FROM to the one address that email comes from, such as admissions@example.org.');
}

function webhookUrl(text: string): URL {
  const url = urlIn(text, 'https:', 'http:');
  if (!url || url.username || url.password)
    fail('AVANTAN_SMS_URL must be like https://sms.example.org/send, with no user or password.');
  if (url.protocol === 'http:' && !isLoopback(url))
    fail('AVANTAN_SMS_URL must be https, except on loopback: it is sent codes that sign applicants in.');
  return url;
}

function webhookSecret(text = ''): string {
  if (/^whsec_(?=.{32})([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(text)) return text;
  return fail(
    'Set AVANTAN_SMS_SECRET to whsec_ and at least 24 random bytes in base64: echo "whsec_$(openssl rand -base64 32)" makes one.',
  );
}

function urlIn(text = '', ...protocols: string[]): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.hostname && protocols.includes(url.protocol) ? url : undefined;
}

function fail(message: string): never {
  throw new Error(message);
}
