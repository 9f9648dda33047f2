export function refusalsSuite() {}
