import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import open from "open";
import sirv from "sirv";

/** Never another address: the playground is for this machine alone. */
const LOOPBACK = "127.0.0.1";
/** Windows answers EACCES for a port that it has set aside. */
const TAKEN = ["EADDRINUSE", "EACCES"];

/** Serves the site until the process ends, and gives the playground's address. */
export async function serve(site: string, port: number): Promise<string> {
  // `dev` looks each file up afresh, so a build in the meantime does no harm.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  try {
    await listen(server, port);
  } catch (error) {
    if (!TAKEN.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    await listen(server, 0);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/playground/`;
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}

/** A failure is ignored, since the address is printed anyway. */
export async function openBrowser(address: string): Promise<void> {
  const { CI, BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  const hasDesktop = process.platform !== "linux" || DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME || BROWSER;
  if (!hasDesktop || CI || BROWSER === "none") return;
  const ignore = (): undefined => undefined;
  (await open(address).catch(ignore))?.on("error", ignore);
}
