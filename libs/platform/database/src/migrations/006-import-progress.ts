export const importProgress = /* sql */ `
  create unlogged table import_progress (
    counselling text collate "C" primary key,
    stage text not null,
    done real not null,
    noted_at timestamptz not null
  );
`;
