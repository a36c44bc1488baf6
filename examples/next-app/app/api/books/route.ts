import type { NextRequest } from "next/server";
import { findBooks } from "../../../lib/books";

export function GET(request: NextRequest): Response {
  return Response.json(findBooks(request.nextUrl.searchParams));
}
