// The names that examples in the docs use without declaring them.
import type { QueryObserverOptions, QueryObserverResult } from "@tanstack/query-core";
import type { Socket as NetSocket } from "node:net";
import type { ReactElement } from "react";

declare global {
  type Socket = NetSocket;

  function list(...values: unknown[]): unknown[];
  function connect(options: { host: string; port?: number }, timeout?: number): Socket;
  function createSession(options: {
    mode: "payment" | "setup";
    customer?: string;
    discounts?: { coupon: string }[];
  }): void;
  function save(record: { id: number; owner: { name?: string } }): void;
  function useQuery<Fetched, Selected = Fetched>(
    options: QueryObserverOptions<Fetched, Error, Selected>,
  ): QueryObserverResult<Selected>;
  function queryFn(): Promise<string[]>;
  function Avatar(props: { src: string; size?: number }): ReactElement;

  const id: number;
  const queryKey: string[];
  const customerId: string | null, coupon: string | undefined, q: string | undefined;
  const port: number | null, size: number | null;
  const page: number | undefined, day: number | undefined, staleTime: number | undefined;
  const user: { name: string } | null;
  const server: { port: number } | undefined;
  const env: { args?: object };
  const props: { src: string; size: number };
  const defaults: { size: number }, options: { size?: number | undefined };
  const header: string | null, rows: string[], footer: string | null;
}
