import { checkTotal, runScipy, scipyVersion } from "./contestants";
import { measureMemory } from "./memory";
import { progress, type Section, type Target } from "./report";
import { CLASSES, FAMILY_NAMES, makeTable, type TableName } from "./tables";
import { bestTime, bestTimes, loadLibrary } from "./timing";

const PEOPLE = 2000;
const CLASS_SIZE = 50;

/** Two timings of the same work differ by about this much. */
const NOISE = 1.1;

export function limits(): Section {
  const { total } = loadLibrary();
  const targets: Target[] = [];
  const rows = (Object.keys(CLASSES) as TableName[]).map((name) => {
    progress(name);
    const job = { name, size: PEOPLE };
    const table = makeTable(name, PEOPLE);
    const [ours, all, million] = bestTimes(
      [CLASS_SIZE, PEOPLE, 1e6].map((limit) => () => total(table, "min", 1, limit)),
    );
    const [allBytes, millionBytes] = [PEOPLE, 1e6].map((taskLimit) =>
      Math.min(...[1, 2, 3].map(() => measureMemory({ ...job, taskLimit }).allocated)),
    );
    const scipy = scipyVersion() ? runScipy(job, CLASS_SIZE) : undefined;
    if (scipy?.total !== undefined) {
      checkTotal("SciPy", job, scipy.total, total(table, "min", 1, CLASS_SIZE)[0][0]);
      targets.push({ what: `${name}: times as fast as SciPy`, measured: scipy.ms / ours, bound: ["at least", 5] });
    }
    const measured = Math.max(million / all, millionBytes / allBytes);
    targets.push({
      what: `${name}: a limit of a million over "all", time or memory`,
      measured,
      bound: ["at most", NOISE],
    });
    return [name, ours, scipy?.ms ?? "not run", all, million];
  });
  const headings = ["Table", "ours", "SciPy, copied columns", "ours, limit 2,000", "ours, limit 1,000,000"];
  return { title: "2,000 people into 40 tasks of 50, in ms", rows: [headings, ...rows], targets };
}

export function fairGoals(): Section {
  const { total } = loadLibrary();
  const times = FAMILY_NAMES.map((name) => {
    progress(`fair ${name}`);
    const table = makeTable(name, 1000);
    return ["min", "minimax", "max", "maximin"].map((goal) => bestTime(() => total(table, goal)));
  });
  const measured = Math.max(...times.flatMap(([min, minimax, max, maximin]) => [minimax / min, maximin / max]));
  return {
    title: "Fair goals at n = 1000, in ms",
    rows: [["Table", "min", "minimax", "max", "maximin"], ...FAMILY_NAMES.map((name, at) => [name, ...times[at]])],
    targets: [{ what: "A fair goal over the plain one, worst family", measured, bound: ["at most", 5] }],
  };
}
