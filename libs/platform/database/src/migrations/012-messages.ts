export const messages = /* sql */ `
create table messages (
  id uuid primary key,
  place bigint generated always as identity,
  counselling text collate "C" not null,
  applicant text collate "C" not null,
  channel text not null,
  kind text not null,
  about text not null,
  round integer,
  happened_at timestamptz not null,
  due_at timestamptz not null,
  expires_at timestamptz not null,
  state text not null default 'WAITING',
  tries integer not null default 0,
  tried_at timestamptz,
  cause text,
  reply text,
  foreign key (counselling, applicant) references people on delete cascade
);
create index messages_by_applicant on messages (counselling, applicant);
create index messages_in_order on messages (counselling, place);
create index notices_due on messages (counselling, channel, due_at) where state = 'WAITING' and kind <> 'CODE';
create index codes_due on messages (channel, due_at) where state = 'WAITING' and kind = 'CODE';
create index codes_by_age on messages (expires_at) where kind = 'CODE';

create table message_marks (
  counselling text collate "C" primary key,
  position integer not null,
  since timestamptz not null,
  swept_for timestamptz,
  swept_at timestamptz
);

create table message_channels (
  channel text primary key,
  first_seen_at timestamptz not null,
  seen_at timestamptz not null,
  fault text,
  is_demo boolean not null
);

create table sign_in_codes (
  request uuid not null,
  counselling text collate "C" not null,
  applicant text collate "C" not null,
  seed uuid not null unique,
  digits smallint not null,
  tries_left smallint check (tries_left >= 0),
  expires_at timestamptz not null,
  is_used boolean not null default false,
  primary key (request, applicant),
  foreign key (counselling, applicant) references people on delete cascade
);
create index sign_in_codes_by_applicant on sign_in_codes (counselling, applicant);
create index people_by_folded_id on people (upper(replace(applicant, ' ', '')), counselling);

create table code_asks (
  bucket integer primary key,
  day integer not null,
  asks integer not null
);
`;
