/** An entry of an API batch's `ObjectPaths`: a property or a method call that leads to an object. */
export interface ObjectPath {
  Id: number;
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  ArgumentInfo?: { Arguments: unknown[] };
}

/** `ActionType` is 1 to instantiate an object, 2 to load properties, 3 to call a method, 4 to set a property. */
export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: { Arguments: unknown[] };
  QueryInfo?: { Select?: string[] };
}

export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
  /** Whether the add-in asked for the batch to wait while a cell is being edited. */
  delayForCellEdit: boolean;
}

export type BatchAnswer =
  { Results: { ActionId: number; Value: unknown }[] } | { Error: { Code: string; Message: string } };

/** Stands in for the workbook. It sees every batch but those of the custom functions' own runtime. */
export type AnswerBatch = (batch: Batch) => BatchAnswer | Promise<BatchAnswer>;

export interface HostSettings {
  /** Requirement sets to change, such as `{ excelapi: "1.10" }`. */
  sets?: Record<string, string>;
  /** Lets office.js load its telemetry, as it does for most users. */
  logging?: boolean;
}

/** `[invocationId, true, value]`, or `[invocationId, false, message, code]`. */
export type RawResult = [number, boolean, unknown, number?];

/** What `installHost` adds to the window, and the workbook that it expects to find there. */
export interface HostWindow {
  answerBatch: AnswerBatch;
  excelHost: {
    /** Resolves once office.js is ready for calls. */
    ready: Promise<void>;
    /** Delivers messages of the rich API's event, each `[category, type, targetId, json]`. */
    send(messages: [number, number, string, string][]): void;
    /** Calls functions in one delivery, each `[invocationId, id, args, caller, flags, addresses]`. */
    call(calls: unknown[][]): Promise<RawResult>[];
    cancel(invocationId: number): void;
  };
}

/**
 * Plays desktop Excel's side of office.js's private protocol, which is why the package's version is pinned.
 * It runs as source text inside the page or the sandbox, so it can refer to nothing outside itself.
 */
export function installHost({ sets, logging }: HostSettings): void {
  const host = window as unknown as HostWindow;
  const API_BATCH = 93;
  const RICH_API_EVENT = 33;
  const DELAY_FOR_CELL_EDIT = 64;
  const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  const success = (done: (answer: unknown) => void) => void Promise.resolve().then(() => done(safeArray([0])));
  const awaitedResults = new Map<unknown, (result: RawResult) => void>();
  let deliver: (event: number, messages: unknown) => void;
  let becomeReady: () => void;

  const ownActions: Record<string, (action: Action) => unknown> = {
    _SetOsfControlContainerReadyForCustomFunctions: () => becomeReady(),
    // Feature 2 shortens the wait between deliveries of results.
    _GetEnabledFeatures: () => [2],
    SetInvocationArrayResults: (action) => {
      for (const result of action.ArgumentInfo!.Arguments[0] as RawResult[]) awaitedResults.get(result[0])?.(result);
    },
  };

  async function execute(batch: Batch): Promise<BatchAnswer> {
    await Promise.resolve();
    const own = batch.Actions.filter(({ Name }) => Object.hasOwn(ownActions, Name));
    if (own.length === 0) return host.answerBatch(batch);
    return { Results: own.map((action) => ({ ActionId: action.Id, Value: ownActions[action.Name](action) })) };
  }

  const facts = {
    GetAppType: 1,
    GetSolutionRef: "stand-in",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.18000.20000",
    GetSettings: { Read() {}, Write() {} },
    GetSupportedMatrix: JSON.stringify({
      excelapi: "1.17",
      customfunctions: "1.9",
      customfunctionsruntime: "1.4",
      sharedruntime: "1.1",
      delayforcelledit: "1.1",
      ...sets,
    }),
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, () => fact]));

  const external = {
    // The last field asks for the shared runtime (1) and custom functions (2).
    GetHostInfo: () => ["Excel", "Win32", "16.01", "en-US", "", "", logging ? "" : "disableLogging", 3].join("$"),
    GetContext: () => context,
    RegisterEvent(id: number, _target: string, handler: typeof deliver, done: () => void) {
      if (id === RICH_API_EVENT) deliver = handler;
      success(done);
    },
    UnregisterEvent: (_id: number, _target: string, done: () => void) => success(done),
    Execute(id: number, parameters: [unknown[]], done: (answer: unknown) => void) {
      if (id !== API_BATCH) return success(done);
      const [, , , , body, , flags] = parameters[0];
      const batch = { ...JSON.parse(body as string), delayForCellEdit: (Number(flags) & DELAY_FOR_CELL_EDIT) !== 0 };
      void execute(batch).then((answer) =>
        done(safeArray([0, safeArray([200, safeArray([]), JSON.stringify(answer)])])),
      );
    },
  };
  Object.defineProperty(window, "external", { value: external, configurable: true, writable: true });

  host.excelHost = {
    ready: new Promise((resolve) => (becomeReady = resolve)),
    send: (messages) => deliver(RICH_API_EVENT, safeArray(messages.map((message) => safeArray([...message, "id"])))),
    call(calls) {
      const results = calls.map(([id]) => new Promise<RawResult>((resolve) => awaitedResults.set(id, resolve)));
      host.excelHost.send(calls.map((call) => [1, 1000, "", JSON.stringify(call)]));
      return results;
    },
    cancel: (invocationId) => host.excelHost.send([[1, 1001, "", JSON.stringify({ invocationId })]]),
  };
}
