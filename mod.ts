/**
 * Multiscale linear programs, solved to 30 checked digits.
 *
 * @module
 */

export { FileError, ModelError, OptionError, QuadlpError, UnknownNameError } from "./lib/errors.ts";
export { Basis, type BasisJson, type BasisStatus } from "./lib/model/basis.ts";
export type { Bounds } from "./lib/model/bounds.ts";
export { ModelBuilder } from "./lib/model/builder.ts";
export { Decimal, type Numeric } from "./lib/model/decimal.ts";
export type { Matrix } from "./lib/model/matrix.ts";
export {
  type ByName,
  type ColumnDefinition,
  type Line,
  Model,
  type ModelData,
  type RowDefinition,
  type Sense,
  type Terms,
} from "./lib/model/model.ts";
export { Values } from "./lib/model/values.ts";
