/** What the build tells the service worker. Paths are under the site's root. */
declare const BUILD: {
  /** The folder of code and styles, which also names the release. */
  assets: string;
  /** Every file of Pyodide and the packs. */
  runtime: string[];
  /** What the calculator needs offline, besides what its worker keeps itself. */
  calculator: string[];
};
