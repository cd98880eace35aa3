import { fail } from "../../errors";

/** The numbers 1 to `count` of groups or sizes, if that many can be listed. */
export const numbersUpTo = (count: number, limit: number): number[] =>
  count > limit ? fail("tooManyToList", { count, limit }) : Array.from({ length: count }, (_, index) => index + 1);
