// The build writes manifest.js.

/** A file under the site's root. */
export interface Entry {
  path: string;
  bytes: number;
}

export const manifest: {
  loader: Entry;
  glue: Entry;
  wasm: Entry;
  packs: Record<string, Entry>;
  build: Record<string, string>;
};
