export const sources = /* sql */ `
  alter table allotments
    add column from_pool text,
    add column from_category text,
    add constraint source_is_whole check ((from_pool is null) = (from_category is null)),
    add constraint source_is_inherited check (from_category is null or dereserved);
`;
