import { OptionError } from "../errors.ts";

/** Enough for the most digits that `solve` takes, and small enough to refuse a slip of the hand. */
const MAX_BITS = 65_536;

/** Throws unless `bits` is a width that the bigint type `family` can have. */
export function requireWidth(family: string, bits: number): void {
  if (Number.isInteger(bits) && bits >= 2 && bits <= MAX_BITS) return;
  throw new OptionError(
    `${family} needs a whole number of bits from 2 to ${MAX_BITS}, not ${bits}`,
  );
}
