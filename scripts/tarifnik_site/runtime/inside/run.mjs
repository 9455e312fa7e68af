// Runs Python scripts in Pyodide under Node. The job is described in ../node.py.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const job = JSON.parse(process.argv[2]);
const { loadPyodide } = await import(pathToFileURL(`${job.pyodide}/pyodide.mjs`).href);
try {
  const python = await loadPyodide({ indexURL: job.pyodide, stdLibURL: job.stdlib, env: job.env });
  python.mountNodeFS("/job", job.folder);
  python.FS.chdir("/job");
  for (const script of job.scripts) python.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
