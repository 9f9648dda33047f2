export * from './chain';
export * from './check/check-proof';
export { choicesAbove, type JudgedChoice } from './check/choices';
export {
  CAUSES,
  CHECKS,
  type Remark,
  type RemarkCode,
  REMARKS,
  type Weight,
  type Worded,
} from './check/remarks';
export * from './formats/closing';
export * from './formats/proof-file';
export * from './formats/record';
export { isSameRow, type Pairs, type ProvenSeat } from './formats/seat';
export type { Payload, Publication, SignedType } from './formats/signed';
export * from './hashes';
export * from './jws';
