export const log = /* sql */ `
  create table outbox (
    id bigint generated always as identity,
    counselling text collate "C" not null,
    stream text collate "C" not null,
    version integer not null,
    primary key (counselling, id)
  );

  create table log (
    counselling text collate "C" not null,
    position integer not null,
    stream text collate "C" not null,
    version integer not null,
    primary key (counselling, position)
  );

  create table log_heads (
    counselling text collate "C" primary key,
    position integer not null
  );
`;
