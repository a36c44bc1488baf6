import { absent } from "partial-call/partialCall.macro";

type Session = { coupon?: string; customer?: string };

// TypeScript checks no key in a spread.
const checkout = (id?: string, coupon?: string): Session => ({
  coupon: coupon ?? absent,
  ...(id != null && { custmer: id }),
});

console.log(checkout("cus_42"));
