import { ModelError } from "../errors.ts";
import { Model } from "./model.ts";

/** A notebook cell is not type-checked, so a promise of a model can arrive in its place. */
export function requireModel(model: Model): void {
  if (model instanceof Model) return;
  throw new ModelError("expected a Model (is an await or a build() missing?)");
}
