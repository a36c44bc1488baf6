// Paste your own code over this. It stays in your browser.
type Order = { id?: number; code?: string; note?: string | null };

export function checkout(order: Order, isGift: boolean) {
  return {
    mode: "payment",
    ...(order.id != null && { customer: order.id }),
    ...(order.code ? { coupon: order.code } : {}),
    ...(order.note !== undefined && { note: order.note }),
    // A spread of several keys reads well, so it stays.
    ...(isGift && { wrap: true, receipt: false }),
  };
}

console.log(checkout({ code: "SPRING", note: null }, false));
