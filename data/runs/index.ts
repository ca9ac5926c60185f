// Written by tools/record_runs.ts.
// deno-fmt-ignore-file
export const RUNS: ReadonlyMap<string, () => Promise<{ default: unknown }>> =
  new Map<string, () => Promise<{ default: unknown }>>([
    ["GlcAerWT-rebuilt.paper.json", () => import("./GlcAerWT-rebuilt.paper.json", { with: { type: "json" } })],
    ["de063155.default.json", () => import("./de063155.default.json", { with: { type: "json" } })],
    ["de063155.paper.json", () => import("./de063155.paper.json", { with: { type: "json" } })],
    ["de063157.default.json", () => import("./de063157.default.json", { with: { type: "json" } })],
    ["de063157.paper.json", () => import("./de063157.paper.json", { with: { type: "json" } })],
    ["de080285.default.json", () => import("./de080285.default.json", { with: { type: "json" } })],
    ["de080285.paper.json", () => import("./de080285.paper.json", { with: { type: "json" } })],
    ["gen1.default.json", () => import("./gen1.default.json", { with: { type: "json" } })],
    ["gen1.paper.json", () => import("./gen1.paper.json", { with: { type: "json" } })],
    ["gen2.paper.json", () => import("./gen2.paper.json", { with: { type: "json" } })],
    ["gen4.paper.json", () => import("./gen4.paper.json", { with: { type: "json" } })],
    ["iprob.default.json", () => import("./iprob.default.json", { with: { type: "json" } })],
    ["iprob.paper.json", () => import("./iprob.paper.json", { with: { type: "json" } })],
    ["pilot.default.json", () => import("./pilot.default.json", { with: { type: "json" } })],
    ["pilot.paper.json", () => import("./pilot.paper.json", { with: { type: "json" } })],
    ["pilot4.default.json", () => import("./pilot4.default.json", { with: { type: "json" } })],
    ["pilot4.paper.json", () => import("./pilot4.paper.json", { with: { type: "json" } })],
    ["pilot87.default.json", () => import("./pilot87.default.json", { with: { type: "json" } })],
    ["pilot87.paper.json", () => import("./pilot87.paper.json", { with: { type: "json" } })],
  ]);
