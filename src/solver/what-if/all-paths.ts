import type { Matrix } from "../matrix";

/**
 * Floyd and Warshall's method: turns the arcs between the first `nodes` rows and columns into shortest distances.
 * Two nodes at no distance either way have the same distances to and from all others, so only one is worked on.
 * In a table with many ties that leaves few.
 */
export function shortenAllPaths(distances: Matrix, nodes: number): void {
  const { values, stride } = distances;
  const { kernels } = distances.workspace;
  const takeLesser = (node: number, twin: number): void => {
    kernels.shorten(distances.address(node), distances.address(twin), stride, 0);
    for (let at = 0; at < nodes * stride; at += stride) {
      if (values[at + twin] < values[at + node]) values[at + node] = values[at + twin];
    }
  };
  const isMerged = new Uint8Array(nodes);
  const merges: [twin: number, kept: number][] = [];
  for (let via = 0; via < nodes; via++) {
    if (isMerged[via]) continue;
    for (let twin = 0; twin < nodes; twin++) {
      if (values[via * stride + twin] > 0 || values[twin * stride + via] > 0 || twin === via || isMerged[twin])
        continue;
      takeLesser(via, twin);
      isMerged[twin] = 1;
      merges.push([twin, via]);
    }
    for (let from = 0; from < nodes; from++) {
      const detour = values[from * stride + via];
      if (detour < Infinity && !isMerged[from]) {
        kernels.shorten(distances.address(from), distances.address(via), stride, detour);
      }
    }
  }
  // Last first, since a node that was kept may have been merged later.
  for (const [twin, kept] of merges.reverse()) takeLesser(twin, kept);
}
