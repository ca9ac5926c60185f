// The paper's two large pilot models. Its smaller ones are among the quick tests.
import { assertReachesPaper } from "../support/answers.ts";
import { dataTest } from "../support/data.ts";

for (const name of ["pilot", "pilot87"]) {
  dataTest(`the paper's procedure has its 11 digits on ${name}`, () => assertReachesPaper(name));
}
