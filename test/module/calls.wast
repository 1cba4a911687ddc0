;; Follows a line that defines the module $core.
(register "core" $core)

(module $host
  (import "core" "memory" (memory 0))
  (import "core" "answer" (func $answer (result i32)))
  (import "core" "sample" (func $sample (param i32 i32 i64) (result i32)))
  (func $byte (param $at i32) (result i32) (i32.load8_u (i32.add (call $answer) (local.get $at))))

  ;; Some digits of the answer, as a number.
  (func (export "decimal") (param $from i32) (param $to i32) (result i64) (local $value i64)
    (loop $digits
      (local.set $value (i64.add
        (i64.mul (local.get $value) (i64.const 10))
        (i64.extend_i32_u (i32.sub (call $byte (local.get $from)) (i32.const 48)))))
      (br_if $digits (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $to))))
    (local.get $value))

  ;; The value of the postfix formula that ends before $at, which moves to its start.
  (global $at (mut i32) (i32.const 0))
  (func $operand (result i64) (local $token i32) (local $left i64) (local $right i64) (local $power i64)
    (global.set $at (i32.sub (global.get $at) (i32.const 1)))
    (local.set $token (call $byte (global.get $at)))
    (if (i32.eq (local.get $token) (i32.const 49)) (then (return (i64.const 1))))
    (local.set $right (call $operand))
    (local.set $left (call $operand))
    (if (i32.eq (local.get $token) (i32.const 43)) (then (return (i64.add (local.get $left) (local.get $right)))))
    (if (i32.eq (local.get $token) (i32.const 42)) (then (return (i64.mul (local.get $left) (local.get $right)))))
    (if (i32.ne (local.get $token) (i32.const 94)) (then (unreachable)))
    (local.set $power (i64.const 1))
    (loop $times
      (local.set $power (i64.mul (local.get $power) (local.get $left)))
      (br_if $times (i64.ne (local.tee $right (i64.sub (local.get $right) (i64.const 1))) (i64.const 0))))
    (local.get $power))

  (func $value (export "value") (param $length i32) (result i64)
    (global.set $at (local.get $length))
    (call $operand)
    (if (global.get $at) (then (unreachable))))

  (func (export "sampledValue") (param i32 i32 i64) (result i64)
    (call $value (call $sample (local.get 0) (local.get 1) (local.get 2)))))

(assert_return (invoke $core "version") (i32.const 1))

;; A214836(40), in two halves.
(assert_return (invoke $core "count" (i32.const 3) (i32.const 40)) (i32.const 22))
(assert_return (invoke $host "decimal" (i32.const 0) (i32.const 11)) (i64.const 26016719055))
(assert_return (invoke $host "decimal" (i32.const 11) (i32.const 22)) (i64.const 09333123020))

(assert_return (invoke $host "sampledValue" (i32.const 3) (i32.const 200) (i64.const 1)) (i64.const 200))

;; 27 takes 6 ones with ^ (A025280), and 8,206,559 is the first number to take 53 without it (A005520).
(assert_return (invoke $core "shortest" (i32.const 3) (i64.const 27)) (i32.const 11))
(assert_return (invoke $host "value" (i32.const 11)) (i64.const 27))
(assert_return (invoke $core "shortest" (i32.const 1) (i64.const 8206559)) (i32.const 105))
(assert_return (invoke $host "value" (i32.const 105)) (i64.const 8206559))

(assert_return (invoke $core "count" (i32.const 8) (i32.const 5)) (i32.const -1))
(assert_return (invoke $core "sample" (i32.const 3) (i32.const 0) (i64.const 1)) (i32.const -1))
(assert_return (invoke $core "shortest" (i32.const 3) (i64.const 0x40000000)) (i32.const -2))
