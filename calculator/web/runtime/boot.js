// Starts Pyodide in the worker, with everything that it needs downloading at once.
import { download, downloadPack, keepLater } from "./download.js";
import { EngineError } from "./errors.js";
import { manifest } from "./manifest.js";
import { root } from "./site.js";

/** @returns {Promise<never>} */
const never = () => new Promise(() => {});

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
  const [wasm, core] = [compileWasm(onBytes), downloadPack(manifest.packs.core, onBytes)];
  const [python, { keep }] = await Promise.all([startPyodide(wasm, core), wasm, core]);
  keepLater(keep);
  return python;
}

/**
 * Pyodide's loader would fetch the two big files itself, show no progress, and hang if either failed.
 * So while it runs, it is handed our downloads. One that fails leaves it waiting, and `boot` reports the failure.
 * @param {Promise<{module: WebAssembly.Module}>} wasm
 * @param {Promise<ArrayBuffer>} core
 */
async function startPyodide(wasm, core) {
  const [loader, glue] = await Promise.all([load(manifest.loader), load(manifest.glue)]);
  const { fetch } = globalThis;
  globalThis.fetch = async (url, options) => {
    if (String(url) === `${root}python_stdlib.zip`) return new Response(await core.catch(never));
    return String(url) === `${root}pyodide.asm.wasm` ? new Response() : fetch(url, options);
  };
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const { module } = await wasm.catch(never);
    return { module, instance: await WebAssembly.instantiate(module, imports) };
  };
  try {
    return await loader.loadPyodide({
      indexURL: root.href,
      createPyodideModule: glue.default,
      lockFileContents: { info: manifest.build, packages: {} },
    });
  } finally {
    globalThis.fetch = fetch;
  }
}
