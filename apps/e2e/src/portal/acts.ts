export function actsSuite() {}
