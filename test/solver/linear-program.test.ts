import loadHighs from "highs";
import { grid, seededRandom } from "../../src/bench/tables";
import { solve } from "../../src/solver";
import { problemOf } from "./problems";

let highs;
beforeAll(async () => (highs = await loadHighs()));

/** The most pairs and then the best total by HiGHS, among the cells that `isAllowed`; undefined if the pins cannot hold. */
function byLinearProgram({ costs, maximize, workerLimits, taskLimits, pins }, isAllowed) {
  const cells = [];
  for (let worker = 0; worker < costs.workers; worker++) {
    for (let task = 0; task < costs.tasks; task++) {
      const [cost, pair] = [costs.at(worker, task), worker * costs.tasks + task];
      if (cost < Infinity && isAllowed(cost))
        cells.push({ worker, task, cost, name: `x${pair}`, isPin: pins.includes(pair) });
      else if (pins.includes(pair)) return undefined;
    }
  }
  const limitLines = (limits, side) =>
    [...limits].flatMap((limit, line) => {
      const names = cells.filter((cell) => cell[side] === line).map(({ name }) => name);
      return names.length > 0 ? [`${names.join(" + ")} <= ${limit}`] : [];
    });
  // A pair earns more than any chain of moves can cost, which puts the count before the total.
  const program = [
    "Maximize",
    cells.map(({ cost, name }) => `${100_000 + (maximize ? cost : -cost)} ${name}`).join(" + "),
    "Subject To",
    ...limitLines(workerLimits, "worker"),
    ...limitLines(taskLimits, "task"),
    "Bounds",
    ...cells.map(({ name, isPin }) => `${Number(isPin)} <= ${name} <= 1`),
    "End",
  ];
  const { Status, Columns } = highs.solve(program.join("\n"));
  expect(Status).toBe("Optimal");
  const chosen = cells.filter(({ name }) => Columns[name].Primal > 0.5);
  return { placed: chosen.length, total: chosen.reduce((sum, { cost }) => sum + cost, 0) };
}

test.each(Array.from({ length: 32 }, (_, index) => index + 1))(
  "60 × 40 with limits agrees with HiGHS, seed %i",
  (seed) => {
    const random = seededRandom(seed);
    const upTo = (most) => Math.floor(random() * (most + 1));
    const [maximize, fair, isSparse, isPinned, isWide] = [1, 2, 4, 8, 16].map((bit) => (seed & bit) > 0);
    const [workers, tasks] = isWide ? [40, 60] : [60, 40];
    const table = grid(workers, tasks, (i, j) =>
      i !== j && random() < (isSparse ? 0.92 : 0.2) ? null : upTo(40) + 3 * j - 50,
    );
    const limits = (length) => Array.from({ length }, (_, line) => (line < 3 ? 2 : upTo(4)));
    const pins = isPinned ? [0, tasks + 1, 2 * tasks + 2] : [];
    const problem = problemOf(table, {
      maximize,
      fair,
      pins,
      workerLimits: limits(workers),
      taskLimits: limits(tasks),
    });

    const { pairs, total } = solve(problem);
    const sign = maximize ? -1 : 1;
    const worst = Math.max(...[...pairs].map((pair) => sign * table[Math.floor(pair / tasks)][pair % tasks]));
    expect(pairs.length).toBe(byLinearProgram(problem, () => true).placed);
    expect({ placed: pairs.length, total }).toEqual(byLinearProgram(problem, (cost) => !fair || sign * cost <= worst));
    const placedIfFairer = fair ? (byLinearProgram(problem, (cost) => sign * cost < worst)?.placed ?? 0) : 0;
    expect(placedIfFairer).toBeLessThan(pairs.length);
  },
);
