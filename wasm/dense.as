// The dense loops of float64 and doubleDouble in WebAssembly SIMD, written in AssemblyScript.
// `deno task wasm` compiles this into lib/number/simd_binary.ts.
//
// Arguments are places in an array of doubles at address 0. The low parts of double-doubles lie
// `lows` bytes above their high parts.

let lows: usize = 0;

export function setLows(bytes: usize): void {
  lows = bytes;
}

/** a × b + c as this processor does it: the loader tests whether it is rounded only once. */
export function multiplyAdd(a: f64, b: f64, c: f64): f64 {
  return f64x2.extract_lane(f64x2.relaxed_madd(f64x2.splat(a), f64x2.splat(b), f64x2.splat(c)), 0);
}

export function axpy(target: usize, source: usize, count: usize, factor: usize): void {
  const t = v128.load64_splat(factor << 3);
  let x = target << 3, y = source << 3;
  for (; count >= 8; count -= 8, x += 64, y += 64) {
    v128.store(x, f64x2.relaxed_nmadd(v128.load(y), t, v128.load(x)));
    v128.store(x, f64x2.relaxed_nmadd(v128.load(y, 16), t, v128.load(x, 16)), 16);
    v128.store(x, f64x2.relaxed_nmadd(v128.load(y, 32), t, v128.load(x, 32)), 32);
    v128.store(x, f64x2.relaxed_nmadd(v128.load(y, 48), t, v128.load(x, 48)), 48);
  }
  for (; count > 0; count--, x += 8, y += 8) {
    v128.store64_lane(x, f64x2.relaxed_nmadd(v128.load64_zero(y), t, v128.load64_zero(x)), 0);
  }
}

export function dot(target: usize, first: usize, second: usize, count: usize): void {
  // Four sums, so that no multiply-add waits for the one before it.
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0;
  let a = first << 3, b = second << 3;
  for (; count >= 8; count -= 8, a += 64, b += 64) {
    s0 = f64x2.relaxed_madd(v128.load(a), v128.load(b), s0);
    s1 = f64x2.relaxed_madd(v128.load(a, 16), v128.load(b, 16), s1);
    s2 = f64x2.relaxed_madd(v128.load(a, 32), v128.load(b, 32), s2);
    s3 = f64x2.relaxed_madd(v128.load(a, 48), v128.load(b, 48), s3);
  }
  const pair = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
  let sum = f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  for (; count > 0; count--, a += 8, b += 8) sum += load<f64>(a) * load<f64>(b);
  store<f64>(target << 3, load<f64>(target << 3) - sum);
}

/** a + b - sum, where sum is the rounded a + b. */
@inline function sumError(a: v128, b: v128, sum: v128): v128 {
  const bPart = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, bPart)), f64x2.sub(b, bPart));
}

/** product - (a + aLow) × (b + bLow), where product is the rounded a × b. */
@inline function productExcess(a: v128, aLow: v128, b: v128, bLow: v128, product: v128): v128 {
  const exact = f64x2.relaxed_nmadd(a, b, product);
  return f64x2.relaxed_nmadd(aLow, b, f64x2.relaxed_nmadd(a, bLow, exact));
}

/** Two doubles, or one and a zero. */
@inline function loadSome(address: usize, both: bool): v128 {
  return both ? v128.load(address) : v128.load64_zero(address);
}

@inline function storeSome(address: usize, value: v128, both: bool): void {
  if (both) v128.store(address, value);
  else v128.store64_lane(address, value, 0);
}

/** x += y × t. */
@inline function addProduct(x: usize, y: usize, low: usize, t: v128, tLow: v128, both: bool): void {
  const a = loadSome(y, both), product = f64x2.mul(a, t);
  const excess = productExcess(a, loadSome(y + low, both), t, tLow, product);
  const old = loadSome(x, both), head = f64x2.add(old, product);
  const rest = f64x2.add(sumError(old, product, head), f64x2.sub(loadSome(x + low, both), excess));
  const sum = f64x2.add(head, rest);
  storeSome(x, sum, both);
  storeSome(x + low, f64x2.sub(rest, f64x2.sub(sum, head)), both);
}

export function pairAxpy(target: usize, source: usize, count: usize, factor: usize): void {
  const low = lows;
  const t = f64x2.neg(v128.load64_splat(factor << 3));
  const tLow = f64x2.neg(v128.load64_splat((factor << 3) + low));
  let x = target << 3, y = source << 3;
  for (; count >= 2; count -= 2, x += 16, y += 16) addProduct(x, y, low, t, tLow, true);
  if (count > 0) addProduct(x, y, low, t, tLow, false);
}

export function pairDot(target: usize, first: usize, second: usize, count: usize): void {
  const low = lows, x = target << 3;
  // Each lane sums its own terms. The first starts from minus the target.
  let high = f64x2.neg(v128.load64_zero(x)), rest = f64x2.neg(v128.load64_zero(x + low));
  let p = first << 3, q = second << 3;
  for (let left = <isize> count; left > 0; left -= 2, p += 16, q += 16) {
    const both = left > 1, a = loadSome(p, both), b = loadSome(q, both), product = f64x2.mul(a, b);
    const excess = productExcess(a, loadSome(p + low, both), b, loadSome(q + low, both), product);
    const head = f64x2.add(high, product);
    rest = f64x2.add(rest, f64x2.sub(sumError(high, product, head), excess));
    high = head;
  }
  const otherHigh = f64x2.shuffle(high, high, 1, 0), head = f64x2.add(high, otherHigh);
  rest = f64x2.add(f64x2.add(rest, f64x2.shuffle(rest, rest, 1, 0)), sumError(high, otherHigh, head));
  const sum = f64x2.add(head, rest);
  v128.store64_lane(x, f64x2.neg(sum), 0);
  v128.store64_lane(x + low, f64x2.neg(sumError(head, rest, sum)), 0);
}
