import partialCall, { _, absent, compact, named, partial } from "partial-call/partialCall.macro";

// absent leaves out one value, at any depth.
function checkout(customerId: string | null, coupon?: string): object {
  return { mode: "payment", customer: customerId ?? absent, discount: { code: coupon ? coupon.toUpperCase() : absent } };
}

// compact leaves out every null and undefined of one literal.
function searchUrl(q?: string, maxPrice?: number): string {
  return `/search?${new URLSearchParams(compact({ q, max: maxPrice?.toFixed(2) }))}`;
}

// partialCall does that for a whole call.
function price(amount: number, currency = "USD", digits?: number): string {
  return partialCall(new Intl.NumberFormat("en", { style: "currency", currency, maximumFractionDigits: digits })).format(amount);
}

const rounded = partial(price, _, named({ digits: 0 }));

console.log(checkout(null));
console.log(checkout("ada", "spring"));
console.log(searchUrl("lamp"), searchUrl("lamp", 40));
console.log(price(39.5), rounded(39.5));
