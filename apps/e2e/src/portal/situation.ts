export function situationSuite() {}
