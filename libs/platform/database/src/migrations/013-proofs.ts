export const proofs = /* sql */ `
  -- Most of it is hashes, which no compression can shrink.
  alter table results add column commitment json;
  alter table results alter column commitment set storage external;

  create table signing_keys (
    kid text collate "C" primary key,
    x text not null,
    added_at timestamptz not null default now()
  );
  create trigger append_only before update or delete or truncate on signing_keys execute function refuse_change();
`;
