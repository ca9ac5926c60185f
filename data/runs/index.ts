// Written by tools/record_runs.ts.
// deno-fmt-ignore-file
export const RUNS: ReadonlyMap<string, () => Promise<{ default: unknown }>> =
  new Map<string, () => Promise<{ default: unknown }>>([
    ["de063157.default.json", () => import("./de063157.default.json", { with: { type: "json" } })],
    ["de063157.paper.json", () => import("./de063157.paper.json", { with: { type: "json" } })],
    ["iprob.default.json", () => import("./iprob.default.json", { with: { type: "json" } })],
    ["iprob.paper.json", () => import("./iprob.paper.json", { with: { type: "json" } })],
    ["pilot4.default.json", () => import("./pilot4.default.json", { with: { type: "json" } })],
    ["pilot4.paper.json", () => import("./pilot4.paper.json", { with: { type: "json" } })],
  ]);
