// Starts Pyodide in the worker, with everything that it needs downloading at once.
import { download, downloadPack } from "./download.js";
import { EngineError } from "./errors.js";
import { manifest } from "./manifest.js";
import { root } from "./site.js";

/** @param {import("./manifest.js").Entry} entry */
const load = (entry) =>
  import(new URL(entry.path, root).href).catch((cause) => {
    throw new EngineError(cause instanceof SyntaxError ? "unsupported" : "download", cause);
  });

/** @param {(bytes: number) => void} onBytes */
async function compileWasm(onBytes) {
  const { stream, whole, keep } = await download(manifest.wasm, onBytes);
  // The type is set here because some hosts do not know it.
  const module = WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
  await Promise.allSettled([whole, module]);
  await whole;
  return { module: await module.catch((cause) => Promise.reject(new EngineError("unsupported", cause))), keep };
}

/**
 * @param {(loaded: number, total: number) => void} onProgress
 * @returns {Promise<any>} Pyodide's API.
 */
export async function boot(onProgress) {
  if (typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined") {
    throw new EngineError("unsupported");
  }
  let loaded = 0;
  const onBytes = (/** @type {number} */ bytes) =>
    onProgress((loaded += bytes), manifest.wasm.bytes + manifest.packs.core.bytes);
  const [wasm, core, loader, glue] = await Promise.all([
    compileWasm(onBytes),
    downloadPack(manifest.packs.core, onBytes),
    load(manifest.loader),
    load(manifest.glue),
  ]);

  // Pyodide's loader would fetch the two big files itself, show no progress, and hang if either failed.
  // So while it runs, it is handed what is already here.
  const { fetch } = globalThis;
  globalThis.fetch = async (url) => new Response(String(url).endsWith(".zip") ? core : null);
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module: wasm.module,
    instance: await WebAssembly.instantiate(wasm.module, imports),
  });
  try {
    return await loader.loadPyodide({
      indexURL: root.href,
      createPyodideModule: glue.default,
      lockFileContents: { info: manifest.build, packages: {} },
    });
  } finally {
    globalThis.fetch = fetch;
    wasm.keep();
  }
}
