// TypeScript keeps the types of WebAssembly with those of browsers.
/// <reference lib="dom" />
import compile from 'watr/compile';

/** The 32-bit words at the start of memory. `Output` is an address, and so is `Unknown`: the slot of a move to learn. */
export enum Register {
  State,
  Output,
  Unknown,
}

/**
 * The 32-bit words of a slot in a hash table with linear probing. The key is a piece, in the first two, and a state.
 * State 0 marks a free slot.
 */
export enum Slot {
  From = 2,
  To,
  Value,
  Step,
  Size,
}

/** Takes pieces until one starts at or after `end`, or has no move yet. Returns where that one starts. */
export type FollowMoves = (at: number, end: number, slots: number, mask: number) => number;

// The one loop that sees every byte. It is WebAssembly for its 64-bit words: in JavaScript it takes three times as long.
const SOURCE = /* wat */ `
(import "" "memory" (memory 0))
(func (export "follow") (param $at i32) (param $end i32) (param $slots i32) (param $mask i32) (result i32)
  (local $state i32) (local $output i32) (local $probe i32) (local $slot i32) (local $piece i64) (local $signs i64)
  (local.set $state (i32.load (i32.const ${4 * Register.State})))
  (local.set $output (i32.load (i32.const ${4 * Register.Output})))
  (block $stop
    (loop $pieces
      (br_if $stop (i32.ge_u (local.get $at) (local.get $end)))

      ;; The lowest bit of $signs is the top bit of the piece's last byte. What follows that is cut off.
      (local.set $piece (i64.load (local.get $at)))
      (local.set $signs (i64.or (i64.or ${marks('2c')} ${marks('0a')}) (i64.const 0x8000000000000000)))
      (local.set $piece (i64.and (local.get $piece) (i64.xor (local.get $signs) (i64.sub (local.get $signs) (i64.const 1)))))

      (local.set $probe (i32.add
        (i32.wrap_i64 (i64.shr_u (i64.mul (local.get $piece) (i64.const 0x9e3779b97f4a7c15)) (i64.const 40)))
        (i32.mul (local.get $state) (i32.const 40503))))
      (loop $probes
        (local.set $slot (i32.add (local.get $slots)
          (i32.mul (i32.and (local.get $probe) (local.get $mask)) (i32.const ${4 * Slot.Size}))))
        (local.set $probe (i32.add (local.get $probe) (i32.const 1)))
        (if (i32.or (i64.ne (i64.load (local.get $slot)) (local.get $piece)) (i32.ne ${word(Slot.From)} (local.get $state)))
          (then
            (br_if $probes ${word(Slot.From)})
            (i64.store (local.get $slot) (local.get $piece))
            (i32.store (i32.const ${4 * Register.Unknown}) (local.get $slot))
            (br $stop))))

      (i32.store (local.get $output) (i32.or (i32.load (local.get $output)) ${word(Slot.Value)}))
      (local.set $output (i32.add (local.get $output) ${word(Slot.Step)}))
      (local.set $state ${word(Slot.To)})
      (local.set $at (i32.add (i32.add (local.get $at) (i32.const 1))
        (i32.shr_u (i32.wrap_i64 (i64.ctz (local.get $signs))) (i32.const 3))))
      (br $pieces)))
  (i32.store (i32.const ${4 * Register.State}) (local.get $state))
  (i32.store (i32.const ${4 * Register.Output}) (local.get $output))
  (local.get $at))`;

function word(field: Slot): string {
  return `(i32.load offset=${4 * field} (local.get $slot))`;
}

/** Its lowest bit is the top bit of the first byte of `$piece` that equals `hex`: only a zero byte borrows. */
function marks(hex: string): string {
  const each = (byte: string): string => `(i64.const 0x${byte.repeat(8)})`;
  const differences = `(i64.xor (local.get $piece) ${each(hex)})`;
  return `(i64.and (i64.and (i64.sub ${differences} ${each('01')}) (i64.xor ${differences} ${each('ff')})) ${each('80')})`;
}

let compiled: WebAssembly.Module | undefined;

export function followMovesIn(memory: WebAssembly.Memory): FollowMoves {
  compiled ??= new WebAssembly.Module(compile(SOURCE) as Uint8Array<ArrayBuffer>);
  return new WebAssembly.Instance(compiled, { '': { memory } }).exports.follow as FollowMoves;
}
