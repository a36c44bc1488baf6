import { absent } from "partial-call/partialCall.macro";

export function checkout(customer: string | null, coupon?: string) {
  return {
    mode: "payment",
    customer: customer ?? absent,
    // It works at any depth, and touches no sibling.
    invoice: {
      discounts: coupon ? [{ coupon }] : absent,
      memo: undefined,
    },
  };
}

console.log(checkout(null));
console.log(checkout("cus_42", "SPRING"));
