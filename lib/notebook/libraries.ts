// The libraries behind the plots and the frames, so that a notebook uses the very same versions.
import * as observablePlot from "npm:@observablehq/plot@0.6.17";
import * as polars from "npm:nodejs-polars@0.25.2";

/** Observable Plot, for marks of your own. */
export const Plot: typeof observablePlot = observablePlot;

/** Polars, for expressions on frames. */
export const pl: typeof polars = polars;
