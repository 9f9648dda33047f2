export const revocations = /* sql */ `
  create table revocations (
    revoked text not null,
    revoked_at timestamptz not null
  );
`;
