import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { type Act, ApplicationDocument, type ApplicationFragment } from '../api/generated';
import { keyFor } from '../api/idempotency-key';
import { publishedRounds, useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';

export type Application = ApplicationFragment;

export const ApplicationContext = createContext<Application | null>(null);

export function useApplication(): Application {
  return useContext(ApplicationContext)!;
}

export function may({ agenda }: Application, act: Act): boolean {
  return agenda.may.some((each) => each.act === act && each.allowed);
}

/** It changes when a round is published or annulled, so a query with it in its key is read again then. */
export function useLastResult(): string | null | undefined {
  return publishedRounds(useCounselling()).at(-1)?.digest;
}

/** Her own, or for an operator the one whom she names. */
export function useApplicationQuery(applicant?: string): UseQueryResult<Application | null> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['application', id, reader, applicant, useLastResult()],
    queryFn: async () => (await ask(ApplicationDocument, { id, applicant })).counselling?.application ?? null,
    staleTime: 0,
  });
}

interface Envelope {
  readonly counselling: string;
  readonly expectedVersion: number;
  readonly idempotencyKey: string;
}

/** Adds what each of her commands carries: it counts once, and only against the application as she sees it. */
export function useCommand(): <Content extends object>(content: Content) => Content & Envelope {
  const { id } = useCounselling();
  const { version } = useApplication();
  return (content) => {
    const command = { counselling: id, expectedVersion: version, ...content };
    return { ...command, idempotencyKey: keyFor(command) };
  };
}
