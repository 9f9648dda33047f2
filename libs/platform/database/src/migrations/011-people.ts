export const people = /* sql */ `
create table people (
  counselling text collate "C" not null,
  applicant text collate "C" not null,
  name text,
  email text,
  mobile text,
  language text check (language in ('en', 'hi')),
  primary key (counselling, applicant)
);

create table profiles (
  counselling text collate "C" primary key,
  listed boolean not null,
  authority text,
  logo text,
  logo_digest text generated always as (md5(logo)) stored,
  helpline text,
  instructions text
);

create table reporting (
  counselling text collate "C" not null,
  institute text collate "C" not null,
  place text,
  hours text,
  bring text,
  primary key (counselling, institute)
);

create table staff (
  id uuid primary key,
  name text not null,
  counselling text collate "C",
  institute text collate "C",
  added_by text,
  added_at timestamptz not null,
  links_until timestamptz,
  removed_at timestamptz,
  constraint officer_has_counselling check (institute is null or counselling is not null)
);

create table invitations (
  digest text primary key,
  expires_at timestamptz not null
);
`;
