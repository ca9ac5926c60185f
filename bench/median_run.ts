/** The run of median time; of an even number, the slower of the middle two. */
export function medianRun<Run extends { readonly seconds: number }>(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}
