import { loggable } from '@avantan/service';
import { AuthorizationResponseError, ResponseBodyError } from 'openid-client';

const UNANSWERED = ['OAUTH_TIMEOUT', 'OAUTH_RESPONSE_IS_NOT_CONFORM', 'OAUTH_RESPONSE_IS_NOT_JSON'];

/** The portal tells her of `failure`. The message and `details` are for the log, so they hold no claim's value. */
export class SignInRefusal extends Error {
  constructor(
    readonly failure: 'PROVIDER' | 'REFUSED' | 'STALE' | 'UNKNOWN' | 'NO_INSTITUTE',
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }
}

/** For the `catch` of a call to the provider. `step` names the call. */
export function refuseAt(step: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error instanceof AuthorizationResponseError || error instanceof ResponseBodyError) {
      // Its description is free text, and may name her.
      const code = /^[\w.-]{1,64}$/.test(error.error) ? error.error : 'an error';
      throw new SignInRefusal('REFUSED', `The provider answered with ${code}.`, { step });
    }
    // The library's own message gives only the kind of fault, and its cause says which claim or address it was.
    const details = { step, fault: loggable(error.cause instanceof Error ? error.cause : error) };
    if (error.message === 'fetch failed' || UNANSWERED.includes(error.code ?? ''))
      throw new SignInRefusal('PROVIDER', 'The provider did not answer, or not as a provider does.', details);
    throw new SignInRefusal('REFUSED', "The provider's answer failed a check.", details);
  };
}
