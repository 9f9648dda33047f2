/** An environment variable that the service cannot run without. */
export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set the environment variable ${name}.`);
  return value;
}

export function numberSetting(name: string, usual: number): number {
  const text = process.env[name];
  if (!text) return usual;
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`${name} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

export function listenHost(): string {
  return process.env.AVANTAN_HOST || '127.0.0.1';
}
