/** webpack recognises this very form, and builds the worker's script as a file of its own. */
export function startWorker(): Worker {
  return new Worker(new URL(/* webpackChunkName: "worker" */ "./worker.ts", import.meta.url));
}
