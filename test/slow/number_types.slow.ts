import { equal, ok } from "node:assert/strict";
import { bigFloat, doubleDouble, float64, quad, simplex } from "../../mod.ts";
import { published, readPublished, TIME_LIMIT } from "../support/answers.ts";
import { dataTest } from "../support/data.ts";
import { assertDigits } from "../support/digits.ts";

// The digits to expect of each type: some are lost to the condition of pilot4's optimal basis.
const TYPES = [[float64, 8], [doubleDouble, 24], [quad, 32], [bigFloat(113), 26]] as const;

for (const [number, digits] of TYPES) {
  for (const method of ["primal", "dual"] as const) {
    dataTest(`pilot4 is solved cold by the ${method} simplex in ${number.name}`, async () => {
      const model = await readPublished("pilot4");
      const solution = await simplex(model, { number, method, timeLimit: TIME_LIMIT });
      equal(solution.status, "optimal", solution.reason);
      equal(solution.steps[0].number, number.name);
      ok(solution.iterations > 0);
      assertDigits(solution.objective, published().get("pilot4")!.objective, digits);
    });
  }
}
