export function setUpSuite() {}
