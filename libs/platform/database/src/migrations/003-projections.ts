export const projections = /* sql */ `
  create table checkpoints (
    counselling text collate "C" primary key,
    position integer not null,
    is_over boolean not null,
    feed_position integer not null
  );

  create table projected_results (
    counselling text collate "C" not null,
    cut_off integer not null,
    primary key (counselling, cut_off)
  );

  create table allotments (
    counselling text collate "C" not null,
    cut_off integer not null,
    position integer not null,
    applicant text collate "C" not null,
    programme text collate "C" not null,
    pool text not null,
    category text not null,
    dereserved boolean not null,
    preference integer,
    primary key (counselling, cut_off, position)
  );
  create unique index allotments_by_applicant on allotments (counselling, cut_off, applicant);
  create index allotments_by_programme on allotments (counselling, cut_off, programme, position);

  create table seat_statuses (
    counselling text collate "C" not null,
    cut_off integer not null,
    position integer not null,
    programme text collate "C" not null,
    status json not null,
    primary key (counselling, cut_off, position)
  );
  create index seat_statuses_by_programme on seat_statuses (counselling, cut_off, programme, position);

  create table lost_seats (
    counselling text collate "C" not null,
    round integer not null,
    applicant text collate "C" not null,
    primary key (counselling, round, applicant)
  );

  create table allotment_events (
    counselling text collate "C" not null,
    position integer not null,
    as_of integer not null,
    event json not null,
    primary key (counselling, position)
  );
`;
