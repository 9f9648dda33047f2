export { row, Scenario } from './scenario';
export { simulate } from './simulation/simulate';
export { Tally } from './simulation/tally';
