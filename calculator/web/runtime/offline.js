// On every page: starts the service worker, and tells it what was loaded before it could see.
import { root } from "./site.js";

async function start() {
  const watched = Boolean(navigator.serviceWorker.controller);
  await navigator.serviceWorker.register(new URL("service-worker.js", root));
  if (watched) return;
  const { active } = await navigator.serviceWorker.ready;
  active?.postMessage({ keep: [location.href] });
  new PerformanceObserver((entries) => {
    active?.postMessage({ keep: entries.getEntries().map((entry) => entry.name) });
  }).observe({ type: "resource", buffered: true });
}

// Without HTTPS, or in a private window, the site simply needs the network.
addEventListener("load", () => start().catch(() => {}));
