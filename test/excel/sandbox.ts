import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { SITE } from "../support/browser";
import { type HostSettings, type HostWindow, installHost } from "../support/office-host";
import { OFFICE_JS_ADDRESS, OFFICE_JS_FOLDER } from "../support/office-page";
import { decode, type TestArgument, type Workbook } from "./workbook";

/** Timers run this many times faster, so that office.js's pauses cost little. */
const HASTE = 10;
/** A timer this long is a time limit. It waits for `runOutTheClock`, so that a slow machine cannot trip it. */
const TIME_LIMIT_MS = 10_000;

const compiled = new Map<string, vm.Script>();
const timers = new Set<NodeJS.Timeout>();
const timeLimits = new Set<() => void>();

afterEach(() => {
  timers.forEach(clearTimeout);
  timers.clear();
  timeLimits.clear();
});

export function runOutTheClock() {
  for (const expire of [...timeLimits]) if (timeLimits.delete(expire)) expire();
}

export type Excel = Awaited<ReturnType<typeof startExcel>>;

/** The built functions.js under Microsoft's office.js and the stand-in host, in a sandbox that has no Worker. */
export async function startExcel(workbook: Workbook, settings: HostSettings & { platform?: string } = {}) {
  const window = vm.createContext({ answerBatch: workbook.answer });
  const runFile = (file: string) => {
    if (!compiled.has(file)) compiled.set(file, new vm.Script(readFileSync(file, "utf8"), { filename: file }));
    compiled.get(file)!.runInContext(window);
  };
  Object.assign(window, browserGlobals(runFile));
  vm.runInContext(`var window = globalThis, self = window, top = window, parent = window;`, window);
  vm.runInContext(`(${installHost})(${JSON.stringify(settings)})`, window);
  runFile(path.join(OFFICE_JS_FOLDER, "office.js"));
  runFile(path.join(SITE, "functions.js"));
  const { excelHost } = window as HostWindow;
  await excelHost.ready;
  if (settings.platform) {
    // The web's own protocol is another one, so here only the platform's name is changed.
    const context = Object.create(window.Office.context, { platform: { value: settings.platform } });
    window.Office = Object.create(window.Office, { context: { value: context } });
  }

  const send = (invocations: unknown[][]) =>
    Promise.all(excelHost.call(invocations).map(async (raw) => decode(await raw)));
  const callAll = (calls: [string, ...TestArgument[]][]) =>
    send(calls.map(([id, ...args]) => workbook.invocation(id, args)));
  return {
    send,
    callAll,
    call: async (id: string, ...args: TestArgument[]) => (await callAll([[id, ...args]]))[0],
    cancel: excelHost.cancel,
  };
}

function browserGlobals(runFile: (file: string) => void) {
  const schedule =
    (start: typeof setTimeout) =>
    (task: () => void, delay = 0, ...args: []) => {
      if (delay >= TIME_LIMIT_MS) return (timeLimits.add(task), task);
      const timer = start(task, delay / HASTE, ...args);
      timers.add(timer);
      return timer;
    };
  const cancel = (timer: NodeJS.Timeout | (() => void)) =>
    typeof timer === "function" ? timeLimits.delete(timer) : clearTimeout(timer);
  const appendChild = (script: { src: string; onload(): void }) =>
    schedule(setTimeout)(() => {
      runFile(path.join(OFFICE_JS_FOLDER, script.src.slice(OFFICE_JS_ADDRESS.length)));
      script.onload();
    });
  const head = { appendChild };
  const address = new URL("https://localhost:3000/taskpane.html");
  return {
    setTimeout: schedule(setTimeout),
    setInterval: schedule(setInterval as typeof setTimeout),
    clearTimeout: cancel,
    clearInterval: cancel,
    console,
    performance: { now: () => performance.now() },
    AbortController,
    MessageChannel,
    TextEncoder,
    URL,
    atob,
    name: "",
    history: {},
    location: address,
    navigator: { userAgent: "Chrome" },
    addEventListener() {},
    document: {
      readyState: "complete",
      baseURI: address.href,
      head,
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag: string) => (tag === "script" ? [{ src: `${OFFICE_JS_ADDRESS}office.js` }] : [head]),
      addEventListener() {},
    },
  };
}
