export const messages = /* sql */ `
select;
`;
