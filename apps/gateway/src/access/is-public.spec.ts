import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, parse } from 'graphql';
import { shapeOf } from '../limits/query-shape';
import { isPublic } from './is-public';

// The rest of that library loads Nest, which Jest cannot.
jest.mock('@avantan/http', () => jest.requireActual('../../../../libs/platform/http/src/failure'));

const schema = buildSchema(readFileSync(join(__dirname, '../../schema.graphql'), 'utf8'));

it.each([
  ['{ __typename now counselling(id: "c") { application: seatStatus { nodes { reserves { type } } } } }', true],
  ['{ counselling(id: "c") { id seatStatus: application { applicant } } }', false],
  ['{ counsellings { ...F } } fragment F on Counselling { ... { holders { __typename } } }', false],
])('%s is public: %s', (query, expected) => {
  expect(isPublic(schema.getQueryType(), shapeOf(parse(query))[0]!)).toBe(expected);
});
