export const store = /* sql */ `
  create table events (
    counselling text collate "C" not null,
    stream text collate "C" not null,
    version integer not null check (version > 0),
    as_of integer not null,
    id uuid not null,
    type text not null,
    schema_version smallint not null,
    data json not null,
    metadata json not null,
    checksum bigint not null,
    recorded_at timestamptz not null,
    primary key (counselling, stream, version)
  );
  create index events_of_creation on events (counselling) where type = 'CounsellingCreated';
  create index events_by_seat on events (counselling, (data -> 'seat' ->> 'programme')) where type = 'SeatAllotted';

  create table results (
    counselling text collate "C" not null,
    cut_off integer not null,
    attempt integer not null,
    verdict json not null,
    allocation json not null,
    changes json not null,
    announcements json not null,
    primary key (counselling, cut_off, attempt)
  );

  create function refuse_change() returns trigger language plpgsql as $$
    begin raise exception '% can only be appended to', tg_table_name; end
  $$;
  create trigger append_only before update or delete or truncate on events execute function refuse_change();
  create trigger append_only before update or delete or truncate on results execute function refuse_change();
`;
