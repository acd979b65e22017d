;; `findSeparators` of separators.ts, 64 bytes at a time. Each kind of byte becomes a 64-bit mask, with a bit for each
;; byte. The caller pads the input with 64 bytes of 0xFE, which no UTF-8 holds. `npm run wasm` builds this file.
(module
  (memory (export "memory") 1)

  (func (export "findSeparators")
    (param $at i32) (param $end i32) (param $delimiter i32) (param $quote i32) (param $places i32) (param $events i32)
    (result i32)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $byte v128)
    (local $delimiters i64) (local $quotes i64) (local $feeds i64) (local $returns i64)
    (local $inside i64) (local $separators i64) (local $closing i64) (local $afterClosing i64)
    (local $odd i64) (local $kept i64) (local $bits i64) (local $bit i64)
    ;; What the last byte of the 64 before was.
    (local $wasInside i64) (local $wasSeparator i64) (local $wasClosing i64) (local $wasReturn i64)
    (local $count i32) (local $eventCount i32) (local $to i32)

    (local.set $wasSeparator (i64.const 1))
    (loop $next
      (local.set $a (v128.load offset=0 (local.get $at)))
      (local.set $b (v128.load offset=16 (local.get $at)))
      (local.set $c (v128.load offset=32 (local.get $at)))
      (local.set $d (v128.load offset=48 (local.get $at)))

      (local.set $byte (i8x16.splat (local.get $delimiter)))
      (local.set $delimiters
        (i64.or
          (i64.extend_i32_u
            (i32.or (i8x16.bitmask (i8x16.eq (local.get $a) (local.get $byte)))
              (i32.shl (i8x16.bitmask (i8x16.eq (local.get $b) (local.get $byte))) (i32.const 16))))
          (i64.shl
            (i64.extend_i32_u
              (i32.or (i8x16.bitmask (i8x16.eq (local.get $c) (local.get $byte)))
                (i32.shl (i8x16.bitmask (i8x16.eq (local.get $d) (local.get $byte))) (i32.const 16))))
            (i64.const 32))))

      (local.set $byte (i8x16.splat (local.get $quote)))
      (local.set $quotes
        (i64.or
          (i64.extend_i32_u
            (i32.or (i8x16.bitmask (i8x16.eq (local.get $a) (local.get $byte)))
              (i32.shl (i8x16.bitmask (i8x16.eq (local.get $b) (local.get $byte))) (i32.const 16))))
          (i64.shl
            (i64.extend_i32_u
              (i32.or (i8x16.bitmask (i8x16.eq (local.get $c) (local.get $byte)))
                (i32.shl (i8x16.bitmask (i8x16.eq (local.get $d) (local.get $byte))) (i32.const 16))))
            (i64.const 32))))

      (local.set $byte (i8x16.splat (i32.const 0x0a)))
      (local.set $feeds
        (i64.or
          (i64.extend_i32_u
            (i32.or (i8x16.bitmask (i8x16.eq (local.get $a) (local.get $byte)))
              (i32.shl (i8x16.bitmask (i8x16.eq (local.get $b) (local.get $byte))) (i32.const 16))))
          (i64.shl
            (i64.extend_i32_u
              (i32.or (i8x16.bitmask (i8x16.eq (local.get $c) (local.get $byte)))
                (i32.shl (i8x16.bitmask (i8x16.eq (local.get $d) (local.get $byte))) (i32.const 16))))
            (i64.const 32))))

      (local.set $byte (i8x16.splat (i32.const 0x0d)))
      (local.set $returns
        (i64.or
          (i64.extend_i32_u
            (i32.or (i8x16.bitmask (i8x16.eq (local.get $a) (local.get $byte)))
              (i32.shl (i8x16.bitmask (i8x16.eq (local.get $b) (local.get $byte))) (i32.const 16))))
          (i64.shl
            (i64.extend_i32_u
              (i32.or (i8x16.bitmask (i8x16.eq (local.get $c) (local.get $byte)))
                (i32.shl (i8x16.bitmask (i8x16.eq (local.get $d) (local.get $byte))) (i32.const 16))))
            (i64.const 32))))

      ;; A byte is inside quotes if an odd number of them stand at or before it.
      (local.set $inside (local.get $quotes))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 1))))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 2))))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 4))))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 8))))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 16))))
      (local.set $inside (i64.xor (local.get $inside) (i64.shl (local.get $inside) (i64.const 32))))
      (local.set $inside (i64.xor (local.get $inside) (local.get $wasInside)))

      (local.set $separators
        (i64.and (i64.or (local.get $delimiters) (local.get $feeds)) (i64.xor (local.get $inside) (i64.const -1))))
      (local.set $closing (i64.and (local.get $quotes) (i64.xor (local.get $inside) (i64.const -1))))
      (local.set $afterClosing (i64.or (i64.shl (local.get $closing) (i64.const 1)) (local.get $wasClosing)))

      ;; A quote that opens in the middle of a cell.
      (local.set $odd
        (i64.and
          (i64.and (local.get $quotes) (local.get $inside))
          (i64.xor (i64.const -1)
            (i64.or (local.get $afterClosing)
              (i64.or (i64.shl (local.get $separators) (i64.const 1)) (local.get $wasSeparator))))))
      ;; Text after a closing quote.
      (local.set $odd
        (i64.or (local.get $odd)
          (i64.and (local.get $afterClosing)
            (i64.xor (i64.const -1) (i64.or (local.get $separators) (i64.or (local.get $quotes) (local.get $returns)))))))
      ;; A CR without its LF.
      (local.set $odd
        (i64.or (local.get $odd)
          (i64.and (i64.xor (local.get $feeds) (i64.const -1))
            (i64.or (i64.shl (local.get $returns) (i64.const 1)) (local.get $wasReturn)))))
      ;; The bits below the first odd one, or all.
      (local.set $kept (i64.and (i64.sub (local.get $odd) (i64.const 1)) (i64.xor (local.get $odd) (i64.const -1))))

      (local.set $bits
        (i64.and (local.get $kept) (i64.or (local.get $feeds) (i64.and (local.get $quotes) (local.get $afterClosing)))))
      (block $eventsDone
        (loop $nextEvent
          (br_if $eventsDone (i64.eqz (local.get $bits)))
          (local.set $bit (i64.and (local.get $bits) (i64.sub (i64.const 0) (local.get $bits))))
          (i32.store (i32.add (local.get $events) (i32.shl (local.get $eventCount) (i32.const 2)))
            (i32.or
              (i32.shl
                (i32.add (local.get $count)
                  (i32.wrap_i64 (i64.popcnt (i64.and (local.get $separators) (i64.sub (local.get $bit) (i64.const 1))))))
                (i32.const 2))
              ;; RECORD_END, INNER_BREAK or DOUBLED_QUOTE.
              (i32.add
                (i64.ne (i64.and (local.get $bit) (local.get $inside)) (i64.const 0))
                (i64.ne (i64.and (local.get $bit) (local.get $quotes)) (i64.const 0)))))
          (local.set $eventCount (i32.add (local.get $eventCount) (i32.const 1)))
          (local.set $bits (i64.xor (local.get $bits) (local.get $bit)))
          (br $nextEvent)))

      ;; Four places are stored at a time, needed or not, which saves branches that the processor would mispredict.
      (local.set $bits (local.get $separators))
      (local.set $to (i32.add (local.get $places) (i32.shl (local.get $count) (i32.const 2))))
      (loop $nextPlaces
        (i32.store offset=0 (local.get $to) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
        (local.set $bits (i64.and (local.get $bits) (i64.sub (local.get $bits) (i64.const 1))))
        (i32.store offset=4 (local.get $to) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
        (local.set $bits (i64.and (local.get $bits) (i64.sub (local.get $bits) (i64.const 1))))
        (i32.store offset=8 (local.get $to) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
        (local.set $bits (i64.and (local.get $bits) (i64.sub (local.get $bits) (i64.const 1))))
        (i32.store offset=12 (local.get $to) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
        (local.set $bits (i64.and (local.get $bits) (i64.sub (local.get $bits) (i64.const 1))))
        (local.set $to (i32.add (local.get $to) (i32.const 16)))
        (br_if $nextPlaces (i64.ne (local.get $bits) (i64.const 0))))
      (local.set $count (i32.add (local.get $count) (i32.wrap_i64 (i64.popcnt (local.get $separators)))))

      (local.set $wasInside (i64.shr_s (local.get $inside) (i64.const 63)))
      (local.set $wasSeparator (i64.shr_u (local.get $separators) (i64.const 63)))
      (local.set $wasClosing (i64.shr_u (local.get $closing) (i64.const 63)))
      (local.set $wasReturn (i64.shr_u (local.get $returns) (i64.const 63)))
      (local.set $at (i32.add (local.get $at) (i32.const 64)))
      (br_if $next (i32.and (i64.eqz (local.get $odd)) (i32.lt_u (local.get $at) (local.get $end)))))
    (local.get $eventCount)))
