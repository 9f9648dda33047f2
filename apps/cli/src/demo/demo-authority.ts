// What a registrar would have typed.

export const STEP = 'documents';

export const RULEBOOK = `title: Demo rules
declining: true
steps:
  - { name: ${STEP}, by: institute, per: institute, missed: decline }
`;

export const PROFILE = {
  authority: 'Demo Admissions Board',
  helpline: 'help@example.org, 9 am to 5 pm',
  instructions: 'This is a demonstration. Its institutes, applicants and ranks are made up.',
};

export const REPORTING = {
  place: 'The admissions office of your institute',
  hours: 'Any working day before the next round closes, 10 am to 4 pm',
  bring: 'This letter\nYour marksheets, in the original\nThe certificate for each reservation that you claim',
};

export const QUERY = 'The date of birth on your marksheet cannot be read. Can you bring the original?';
