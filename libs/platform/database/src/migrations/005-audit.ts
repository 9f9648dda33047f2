export const audit = /* sql */ `
  alter table results add column review json;

  create index events_by_operators on events (counselling, recorded_at, stream, version)
  where metadata -> 'actor' ->> 'role' = 'operator' and metadata ->> 'isInBulk' is null;

  create table granted_seats (
    counselling text collate "C" not null,
    position integer not null,
    applicant text collate "C" not null,
    programme text collate "C" not null,
    pool text not null,
    category text not null,
    from_round integer not null,
    until_round integer,
    primary key (counselling, position)
  );
`;
