import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

export const ROOT = path.resolve(__dirname, "../..");
export const COMMAND = path.join(ROOT, "dist/cli/hungarian.cjs");

export function node(args: string[], options: { input?: string | Buffer; cwd?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    ...options,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "hungarian-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs `hungarian serve` for as long as `use` takes, and hands it the address that was printed. */
export async function whileServing(command: string, port: number, use: (address: URL) => Promise<void>) {
  const server = spawn(process.execPath, [command, "serve", "--no-open", "--port", String(port)], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), exited]);
    await use(new URL(String(line).split(" ").at(-1)!));
  } finally {
    server.kill();
    await exited;
  }
}
