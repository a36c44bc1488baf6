// Paste your own code over this. It stays in your browser.
type Order = { customer?: string; coupon?: string; note?: string | null };

export function checkout(order: Order, isGift: boolean) {
  return {
    mode: "payment",
    ...(order.customer != null && { customer: order.customer }),
    ...(order.coupon ? { coupon: order.coupon } : {}),
    ...(order.note !== undefined && { note: order.note }),
    // A spread of several keys reads well, so it stays.
    ...(isGift && { wrap: true, receipt: false }),
  };
}

console.log(checkout({ coupon: "SPRING", note: null }, false));
