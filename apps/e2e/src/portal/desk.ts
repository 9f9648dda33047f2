export function deskSuite() {}
