// kafkajs has no types for its inner files. kafkajs-parts.ts states what we use of each.
declare module 'kafkajs/src/*' {
  const part: unknown;
  export default part;
}
