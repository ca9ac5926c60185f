import { deepEqual, equal, ok } from "node:assert/strict";
import { fva } from "../../lib/biology/fva.ts";
import type { Model } from "../../lib/model/model.ts";
import { plain } from "./networks.ts";

/**
 * Checks FVA at fraction 1 against another route to the same ranges: the published `optimum` p/q is
 * exact as the row q × objective >= p, which needs neither prices nor rounding.
 */
export async function assertOptimalRanges(model: Model, optimum: string) {
  const ranges = await fva(model), [p, q] = optimum.split("/");
  equal(ranges.status, "complete", ranges.reason);
  ok(ranges.rows.every(({ minimum, maximum }) => minimum.compare(maximum) <= 0));
  const terms = new Map(model.columnNames.map((id, j) => [id, model.cost[j].times(q)]));
  const held = model.withRows({ optimum: { terms, lower: p } }).withObjective({});
  deepEqual(plain(ranges).ranges, plain(await fva(held, { fraction: 0 })).ranges);
}
