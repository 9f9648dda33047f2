export const histories = /* sql */ `
  -- A backup may have been made of a store with a gap, and must still open. "offset 0" keeps each test to one look-up.
  create function refuse_gap() returns trigger language plpgsql as $$
    declare stray record;
    begin
      if current_setting('avantan.is_restoring', true) = 'on' then return null; end if;
      select counselling, stream, version into stray from added
      where version > 1 and not exists (
        select from events
        where (counselling, stream, version) = (added.counselling, added.stream, added.version - 1) offset 0
      ) union all
      select counselling, '', as_of + 1 from (select distinct counselling, as_of from added where as_of > 0) as seen
      where not exists (
        select from events where (counselling, stream, version) = (seen.counselling, '', seen.as_of) offset 0
      ) limit 1;
      if found then
        raise check_violation using message = format(
          'an event would leave a gap: stream "%s" of %s has no version %s', stray.stream, stray.counselling, stray.version - 1);
      end if;
      return null;
    end
  $$;
  create trigger gapless after insert on events referencing new table as added execute function refuse_gap();

  create table topic_spans (
    topic text collate "C" primary key,
    starts json not null,
    ends json not null
  );

  create unlogged table round_waits (
    counselling text collate "C" primary key,
    cut_off integer not null,
    attempt integer not null,
    part text not null,
    detail text,
    last_failure text,
    since timestamptz not null
  );
`;
