export interface Options {
  host: string;
  port?: number;
  mode?: "fast" | "safe";
  proxy?: string | null;
  tags?: string[];
  tls?: { version?: 2 | 3 };
  onRetry?: (attempt: number) => void;
}

export interface User {
  name: string;
  email: string | null;
}

export declare function connect(options: Options, timeout?: number): Promise<"open">;
export declare function save(user: User, force?: boolean): void;
export declare function three(text: string, count: number, flag?: boolean): Date;
export declare function sum(label: string, ...terms: number[]): number;
export declare function listen(event: string, handler?: (code: number) => void): void;
export declare function first<Item>(items: Item[], fallback?: Item): Item;
export declare function parse(text: string, radix?: number): number;
export declare function parse(bytes: Uint8Array): string;

export declare const on: boolean;
export declare const maybeNumber: number | undefined;
export declare const nullableText: string | null;
export declare const user: User;
export declare const defaults: { host: string };
