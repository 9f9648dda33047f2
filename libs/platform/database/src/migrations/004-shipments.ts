export const shipments = /* sql */ `
  create table shipments (
    topic text collate "C" not null,
    counselling text collate "C" not null,
    position integer not null,
    primary key (topic, counselling)
  );

  create table store_identity as select left(gen_random_uuid()::text, 8) as id;
`;
