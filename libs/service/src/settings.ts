/** An environment variable that the service cannot run without. */
export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set the environment variable ${name}.`);
  return value;
}

export function listenAddress(): { port: number; host: string } {
  return { port: Number(setting('PORT')), host: process.env.AVANTAN_HOST || '127.0.0.1' };
}
