/** An environment variable that the service cannot run without. */
export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set the environment variable ${name}.`);
  return value;
}

export function listenHost(): string {
  return process.env.AVANTAN_HOST || '127.0.0.1';
}
