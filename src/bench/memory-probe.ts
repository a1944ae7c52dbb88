// A process that measures one table's memory, apart from whatever the rest of the benchmark has left behind.
import { setTimeout as pause } from "node:timers/promises";
import type { MemoryJob, MemoryUse } from "./memory";
import { makeTable } from "./tables";
import { loadLibrary } from "./timing";

/** The JavaScript heap, and the buffers and WebAssembly memory outside it. */
function inUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function afterCollection(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await pause(20);
    globalThis.gc?.();
  }
  return inUse();
}

async function measure({ name, size, taskLimit, repeats = 0 }: MemoryJob): Promise<MemoryUse> {
  const { total } = loadLibrary();
  const table = makeTable(name, size);
  const solve = (): unknown => total(table, "min", 1, taskLimit);
  // Compiled code is no part of the measure.
  const small = makeTable(name, 200);
  for (let done = 0; done < 200; done++) total(small, "min", 1, taskLimit);

  const before = await afterCollection();
  solve();
  const allocated = inUse() - before;
  const kept = (await afterCollection()) - before;
  for (let done = 0; done < repeats; done++) solve();
  return { allocated, kept, grown: (await afterCollection()) - before - kept, cells: table.length * table[0].length };
}

void measure(JSON.parse(process.argv[2]) as MemoryJob).then((use) => console.log(JSON.stringify(use)));
