// The oracle: every plan of a small table, in exact arithmetic, in the order that the manual gives.

const DECIMALS = 4;

function exact(text) {
  const [digits, exponent] = text.split("e");
  return BigInt(digits) * 10n ** BigInt(Number(exponent) + DECIMALS);
}

export const toNumber = (amount) => Number(`${amount}e-${DECIMALS}`);

const compare = (one, other) => (one < other ? -1 : one > other ? 1 : 0);

/** The plans with the most pairs, and under a fair goal the best worst cell, best first. `cost` is to be minimised. */
export function rankedByEnumeration({ texts, maximize, fair, workerLimits, taskLimits, pins }) {
  const tasks = taskLimits.length;
  const costs = texts.flat().map((text) => (text === null ? null : exact(text) * (maximize ? -1n : 1n)));
  const [workersLeft, tasksLeft] = [[...workerLimits], [...taskLimits]];
  let plans = [];
  // Taking a cell before leaving it out lists the plans by earliest 1, and sorting is stable.
  const extend = (cell, pairs) => {
    if (cell === costs.length) {
      if (pairs.length > (plans[0]?.length ?? 0)) plans = [];
      if (pairs.length >= (plans[0]?.length ?? 0)) plans.push(pairs);
      return;
    }
    const [worker, task] = [Math.floor(cell / tasks), cell % tasks];
    if (costs[cell] !== null && workersLeft[worker] > 0 && tasksLeft[task] > 0) {
      workersLeft[worker]--;
      tasksLeft[task]--;
      extend(cell + 1, [...pairs, cell]);
      workersLeft[worker]++;
      tasksLeft[task]++;
    }
    if (!pins.includes(cell)) extend(cell + 1, pairs);
  };
  extend(0, []);

  const ranked = plans
    .map((pairs) => {
      const cost = pairs.reduce((sum, pair) => sum + costs[pair], 0n);
      const worst = fair ? pairs.map((pair) => costs[pair]).sort(compare).at(-1) : 0n; // prettier-ignore
      return { pairs, cost, worst, total: toNumber(maximize ? -cost : cost) };
    })
    .sort((one, other) => compare(one.worst, other.worst) || compare(one.cost, other.cost));
  return ranked.filter((plan) => plan.worst === ranked[0].worst);
}
