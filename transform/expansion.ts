export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Expansion {
  code: string;
  map: SourceMap;
}

/** What a host wants besides the code. */
export interface Wanted {
  /** Writing a map takes time, and so does reading it in the host. */
  sourceMap: boolean;
}

/** An expansion whose map is `null` if none was wanted. */
export interface MaybeMapped {
  code: string;
  map: SourceMap | null;
}
