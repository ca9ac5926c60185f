/**
 * Multiscale linear programs, solved to 30 checked digits.
 *
 * @example
 * ```ts
 * const model = new ModelBuilder()
 *   .column("bread", { upper: 40 })
 *   .column("cake")
 *   .row("flour", { bread: 0.5, cake: 0.3 }, { upper: 25 })
 *   .maximize({ bread: 3, cake: 1 })
 *   .build();
 * const solution = await solve(model);
 * console.log(solution.status, `${solution.objective.round(30)}`); // optimal 136.666…667
 * console.log(`${(await prove(solution)).objective}`); // 410/3
 * ```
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
export {
  formatSolution,
  type SolutionWriteOptions,
  writeSolution,
} from "./lib/procedure/write_solution.ts";

export {
  type Audit,
  type ClaimedSolution,
  type Place,
  verifySolution,
} from "./lib/verify/audit.ts";
export type { CertificateCheck } from "./lib/verify/certificates.ts";
export { Fraction } from "./lib/verify/fraction.ts";
export { Fractions, type RationalVector } from "./lib/verify/fractions.ts";
export type { NamedValues } from "./lib/verify/named_values.ts";
export type { Limits } from "./lib/verify/pace.ts";
export { type Proof, proveBasis, type ProveBasisOptions } from "./lib/verify/proof.ts";
export { readSolution } from "./lib/verify/read_solution.ts";
export { type InfeasibleSubset, infeasibleSubset } from "./lib/analysis/infeasible_subset.ts";
export { type Problem, prove, type ProveOptions, type Start } from "./lib/analysis/prove.ts";
export type { Range, RangeEnd, RhsRange } from "./lib/analysis/ranger.ts";
export { type Ranging, ranging, type RangingOptions } from "./lib/analysis/ranging.ts";
export type { Constraint } from "./lib/analysis/subsystem.ts";

export type { Expression, Operator } from "./lib/model/expression.ts";
export type { GeneRule } from "./lib/model/gene_rule.ts";
export { type Formula, type MeData, MeModel } from "./lib/model/me_model.ts";
export { type MetabolicData, MetabolicModel, type Network } from "./lib/model/metabolic_model.ts";
export { couple, type Coupling } from "./lib/biology/coupling.ts";
export type { AnalysisOptions } from "./lib/biology/deadline.ts";
export { fba, type FluxBalance } from "./lib/biology/fba.ts";
export { type FluxRange, FluxRanges } from "./lib/biology/flux_ranges.ts";
export { fva, type FvaOptions } from "./lib/biology/fva.ts";
export { growthRate } from "./lib/biology/growth.ts";
export type { GrowthOptions, ModelAtRate } from "./lib/biology/growth_options.ts";
export { type BracketEnd, type GrowthRate, type GrowthTrial } from "./lib/biology/growth_result.ts";
export type { JournalRecord, ScreenKind } from "./lib/biology/journal_format.ts";
export { knockoutGenes, type KnockoutOptions, knockoutReactions } from "./lib/biology/knockout.ts";
export { type Knockout, KnockoutScreen } from "./lib/biology/knockout_screen.ts";
export { lift, type Lifting, type LiftOptions } from "./lib/biology/lifting.ts";
export { mergeScreens } from "./lib/biology/merge.ts";
export { type ParsimoniousFluxes, pfba, type PfbaOptions } from "./lib/biology/pfba.ts";
export type { ScreenOptions, ScreenProgress } from "./lib/biology/screen.ts";
export type { ScreenData, ScreenResult } from "./lib/biology/screen_result.ts";
