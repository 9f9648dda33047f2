interface Claims {
  readonly role?: string;
  readonly sub?: string;
  readonly name?: string;
  readonly applicant?: string;
  readonly counselling?: string;
  readonly institute?: string;
  /** When it was made and when it ends, in seconds. */
  readonly iat?: number;
  readonly exp?: number;
  /** Of a signed letter, which has a token's form. */
  readonly issuedAt?: string;
}

/** What a token says, unchecked. Nothing, if the text is no token. */
export function claimsOf(token: string): Claims {
  try {
    const bytes = atob(token.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/'));
    const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
