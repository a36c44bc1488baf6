import partialCall, { _, compact, named, partial, when } from "partial-call/partialCall.macro";

interface Filters {
  query?: string;
  maxPrice?: number;
  inStock?: boolean;
}

function searchUrl(filters: Filters, page?: number): string {
  const params = compact({
    q: filters.query,
    max: filters.maxPrice?.toFixed(2),
    stock: when(filters.inStock, "yes"),
    page: page?.toString(),
  });
  return `/search?${new URLSearchParams(params)}`;
}

function price(amount: number, currency = "USD", digits?: number): string {
  return partialCall(new Intl.NumberFormat("en", { style: "currency", currency, maximumFractionDigits: digits })).format(amount);
}

const rounded = partial(price, _, named({ digits: 0 }));

console.log(searchUrl({ query: "lamp" }));
console.log(searchUrl({ query: "lamp", maxPrice: 40, inStock: true }, 2));
console.log(price(39.5), rounded(39.5));
