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
export { bigFloat } from "./lib/number/big_float.ts";
export { doubleDouble } from "./lib/number/double_double.ts";
export { fixed, quad } from "./lib/number/fixed.ts";
export { float64 } from "./lib/number/float64.ts";
export { fromScalars, type Scalars } from "./lib/number/from_scalars.ts";
export type { DecimalParts, DenseStore, NumberType, Vector } from "./lib/number/number_type.ts";
export type { Ratio } from "./lib/number/ratio.ts";
export {
  parseModel,
  type ReadFormat,
  readModel,
  type ReadOptions,
} from "./lib/formats/read_model.ts";
export type { Phase } from "./lib/simplex/run.ts";
export type { Method, Pricing } from "./lib/simplex/settings.ts";
export type {
  Progress,
  RunOptions,
  SimplexOptions,
  SolveOptions,
  Step,
  StepOptions,
} from "./lib/procedure/options.ts";
export { simplex } from "./lib/procedure/simplex.ts";
export type { CheckFigures, Solution } from "./lib/procedure/solution.ts";
export { solve } from "./lib/procedure/solve.ts";
export type { Status, StepRecord } from "./lib/procedure/step_record.ts";
export { defaultSteps, paperSteps } from "./lib/procedure/steps.ts";
export type { Trace, TracePoint } from "./lib/procedure/trace.ts";
export {
  type BasisWriteOptions,
  formatBasis,
  readBasis,
  writeBasis,
} from "./lib/formats/basis_file.ts";
export type { FileSource } from "./lib/formats/open_bytes.ts";
export {
  formatModel,
  type WriteFormat,
  writeModel,
  type WriteOptions,
} from "./lib/formats/write_model.ts";
