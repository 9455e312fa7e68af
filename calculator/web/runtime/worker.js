// The worker: runs the core, one call at a time. Its other end is connection.js.
import { boot } from "./boot.js";
import { downloadPack } from "./download.js";
import { EngineError } from "./errors.js";
import { manifest } from "./manifest.js";

const REPORT_EVERY_MS = 50;

/** @param {import("./connection.js").Report} report */
const send = (report) => postMessage(report);

let reportedAt = 0;
/** @param {import("./connection.js").Report} report */
function sendSparingly(report) {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  send(report);
}

/** @param {any} error */
function sendFailure(error) {
  const otherwise = error?.type && error.type !== "MemoryError" ? "internal" : "crashed";
  send({ type: "failure", kind: error instanceof EngineError ? error.kind : otherwise, cause: String(error) });
}

/** @type {Set<string>} */
const mounted = new Set();

/**
 * Makes the file system hold just these files. They are read from their blobs on demand, not copied.
 * @param {any} FS
 * @param {Map<string, Blob>} files
 */
function mount(FS, files) {
  const folderOf = (/** @type {string} */ path) => path.slice(0, path.lastIndexOf("/"));
  for (const path of mounted) {
    if (!files.has(path) && mounted.delete(path)) FS.unmount(folderOf(path));
  }
  for (const [path, data] of files) {
    if (mounted.has(path)) continue;
    FS.mkdirTree(folderOf(path));
    FS.mount(FS.filesystems.WORKERFS, { blobs: [{ name: path.split("/").pop(), data }] }, folderOf(path));
    mounted.add(path);
  }
}

async function start() {
  const python = await boot((loaded, total) => (loaded < total ? sendSparingly : send)({ type: "loading", loaded, total }));
  const { call } = python.pyimport("tarifnik_host");
  const onProgress = (/** @type {number} */ fraction) => sendSparingly({ type: "progress", fraction });

  /** @param {{message: string, files: Map<string, Blob>}} job */
  async function run({ message, files }) {
    mount(python.FS, files);
    let reply = call(message, onProgress);
    while (Object.hasOwn(manifest.packs, reply)) {
      const zip = await downloadPack(manifest.packs[reply], () => {});
      python.FS.writeFile(`/lib/${reply}.zip`, new Uint8Array(zip), { canOwn: true });
      reply = call(message, onProgress);
    }
    send({ type: "reply", reply });
  }

  addEventListener("message", (event) => run(event.data).catch(sendFailure));
  // The page waits for this lock, and so learns of the worker's end even when no error is raised.
  const lock = `tarifnik worker ${Math.random()}`;
  const holdForever = () => new Promise(() => send({ type: "ready", lock }));
  if (navigator.locks) navigator.locks.request(lock, holdForever).catch(() => send({ type: "ready" }));
  else send({ type: "ready" });
  return python;
}

/** Pyodide itself, for tests and the benchmark to look into. */
export const started = start().catch(sendFailure);
