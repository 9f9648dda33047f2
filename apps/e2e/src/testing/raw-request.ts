import { request } from 'undici';

/** For when the status, the headers or the token itself matter. Text is sent as it is. */
export async function post(url: string, body: object | string, token?: string) {
  const answer = await request(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const json = (await answer.body.json()) as any;
  const error = json.errors?.[0];
  return {
    status: answer.statusCode,
    retryAfter: answer.headers['retry-after'],
    code: error?.extensions.code ?? json.code ?? 'accepted',
    message: error?.message ?? json.message,
    json,
  };
}
