import type { Action, Batch, BatchAnswer } from "../support/office-host";
import { ApiError, type Book } from "./excel-model";

type Members = Record<string, unknown>;

const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

const RUNTIME_SERVICE = { NotifyActionHandlerReady() {} };
const kept: Members[] = [];

/** Carries out one of office.js's batches on the model. A member that the model lacks is an error, as in Excel. */
export function runBatch(book: Book, { Actions, ObjectPaths }: Batch): BatchAnswer {
  const objects = new Map<number, Members | null>();

  function resolve(id: number): Members | null {
    if (!objects.has(id)) objects.set(id, follow(id) as Members | null);
    return objects.get(id)!;
  }

  function follow(id: number): unknown {
    const { ObjectPathType, Name, ParentObjectPathId, ArgumentInfo } = ObjectPaths[id];
    if (ObjectPathType === PATH.global) return book;
    if (ObjectPathType === PATH.newObject) return RUNTIME_SERVICE;
    if (ObjectPathType === PATH.reference) return kept[Number(Name)];
    const parent = resolve(ParentObjectPathId!);
    if (ObjectPathType === PATH.property) return member(parent, Name);
    // An argument that is an object, such as a range, comes as the id of its path.
    const { ReferencedObjectPathIds: paths = [] } = (ArgumentInfo ?? {}) as { ReferencedObjectPathIds?: number[] };
    const args = ArgumentInfo?.Arguments.map((value, index) => (paths[index] ? resolve(paths[index]) : value));
    return call(parent, ObjectPathType === PATH.indexer ? "GetItem" : Name, args);
  }

  function perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown {
    // office.js puts an event's handler in place only once the trace that follows it has a result.
    if (ActionType === ACTION.trace) return null;
    // Registering events and releasing objects need nothing from the model.
    if (Name.startsWith("_")) return undefined;
    const target = resolve(ObjectPathId);
    if (ActionType === ACTION.instantiate) return target && identify(target);
    if (ActionType === ACTION.load) return target && load(target, QueryInfo?.Select ?? []);
    if (ActionType === ACTION.call) return call(target, Name, ArgumentInfo?.Arguments);
    if (ActionType === ACTION.set) target![Name] = ArgumentInfo!.Arguments[0];
    return undefined;
  }

  try {
    const results = Actions.map((action) => ({ ActionId: action.Id, Value: perform(action) }));
    return { Results: results.filter(({ Value }) => Value !== undefined) };
  } catch (error) {
    return { Error: { Code: error instanceof ApiError ? error.message : "GeneralException", Message: String(error) } };
  }
}

/** How office.js will refer to the object in later batches. A range has no id, so Excel keeps it under a number. */
function identify(object: Members): Members {
  const isRange = "area" in object || "Areas" in object;
  return isRange && !object.Id ? { _ReferenceId: String(kept.push(object) - 1) } : { Id: object.Id };
}

function member(object: Members | null, name: string): unknown {
  if (!object || !(name in object)) throw new Error(`The model has no ${name} here.`);
  return object[name];
}

function call(object: Members | null, name: string, args: unknown[] = []): unknown {
  return (member(object, name) as (...args: unknown[]) => unknown)(...args);
}

function load(object: Members, selected: string[]): Members {
  if (Array.isArray(object.items)) {
    return { _Items: (object.items as Members[]).map((item) => ({ Id: item.Id, ...load(item, selected) })) };
  }
  const names = selected.map((name) => name.replace(/^items\//, "").replace(/^./, (first) => first.toUpperCase()));
  return Object.fromEntries(names.map((name) => [name, member(object, name)]));
}
