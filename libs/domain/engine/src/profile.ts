/** The keys of the reserved types that an applicant has. Applicants with the same types share one array. */
export type Profile = readonly string[];

/** Gives equal profiles one identity, so that they can key a map. */
export function profileInterner(): (types: readonly string[]) => Profile {
  const profiles = new Map<string, Profile>();
  return (types) => {
    const key = types.join(';');
    if (!profiles.has(key)) profiles.set(key, types);
    return profiles.get(key)!;
  };
}
