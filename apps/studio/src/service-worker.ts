// Keeps a copy of every built file, so that Studio and its on-demand parts outlive the server.
// The worker typings cannot share a project with the DOM's, so the few that it needs are here.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};
type Manifest = Record<string, { file: string; css?: string[]; assets?: string[] }>;

const { scope } = self.registration;
const cachePrefix = `tcm-studio ${scope} `;
const cacheName = cachePrefix + location.search;

async function keepFiles(): Promise<void> {
  const manifest = (await (await fetch("files.json", { cache: "no-store" })).json()) as Manifest;
  const files = Object.values(manifest).flatMap(({ file, css = [], assets = [] }) => [
    file,
    ...css,
    ...assets,
  ]);
  await (await caches.open(cacheName)).addAll([scope, ...new Set(files)]);
}

async function dropOlderBuilds(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
  await self.clients.claim();
}

/** Assets are named by their content, so a copy is always right. The page is tried fresh first. */
async function answer(request: Request): Promise<Response> {
  if (request.mode !== "navigate") {
    return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
  }
  try {
    return await fetch(request);
  } catch {
    return (await caches.match(scope, { ignoreVary: true })) ?? Response.error();
  }
}

self.addEventListener("install", (event) => event.waitUntil(keepFiles()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderBuilds()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

export {};
