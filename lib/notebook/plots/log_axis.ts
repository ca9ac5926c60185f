// An axis of powers of ten with a place of its own for an exact zero. It is a linear scale of
// logarithms, so it also holds sizes that no double can.
import * as Plot from "npm:@observablehq/plot@0.6.17";

const STRIDES = [1, 2, 3, 5, 10, 15, 20, 30, 50];

export interface LogAxis {
  /** Where log10 of a size is drawn. That of zero is -Infinity. */
  readonly at: (log: number) => number;
  readonly scale: Plot.ScaleOptions;
  /** The dashed line that sets zero apart, if there is a zero. */
  readonly marks: Plot.Markish[];
}

function powerLabel(log: number): string {
  return log >= -2 && log <= 3 ? String(Number(`1e${log}`)) : `1e${log}`;
}

export function logAxis(
  logs: readonly number[],
  axis: "x" | "y",
  label?: string,
  intervals = 5,
): LogAxis {
  const finite = logs.filter(Number.isFinite), hasZero = logs.includes(-Infinity);
  const least = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const most = finite.reduce((a, b) => Math.max(a, b), least);
  const wanted = (most - least) / intervals;
  const stride = STRIDES.find((length) => length >= wanted) ?? 100 * Math.ceil(wanted / 100);
  const low = Math.floor(least / stride) * stride;
  const high = Math.max(low + stride, Math.ceil(most / stride) * stride);
  const ticks = Array.from({ length: (high - low) / stride + 1 }, (_, k) => low + k * stride);
  // Labels side by side need more room than labels above one another.
  const isCrowded = axis === "x" && ticks.length > intervals + 1;
  const labelOf = (tick: number): string =>
    isCrowded && tick % (2 * stride) !== 0 ? "" : powerLabel(tick);
  const gap = (high - low) / 7, zero = low - gap;
  const rule = axis === "x" ? Plot.ruleX : Plot.ruleY;
  return {
    at: (log) => log === -Infinity ? zero : Math.min(log, high),
    scale: {
      type: "linear",
      domain: [hasZero ? zero - gap / 3 : low, high],
      ticks: hasZero ? [zero, ...ticks] : ticks,
      tickFormat: (tick: number) => tick === zero ? "0" : labelOf(tick),
      grid: true,
      ...axisLabel(label),
    },
    marks: hasZero ? [rule([low - gap / 2], { strokeDasharray: "2,3" })] : [],
  };
}

/** A label in the middle of its axis, or none. */
export function axisLabel(label: string | undefined): Plot.ScaleOptions {
  return { label: label ?? null, labelAnchor: "center", labelArrow: "none" };
}

/** An axis of counts from zero to `most`, with whole numbers as ticks. */
export function countAxis(most: number, label?: string): Plot.ScaleOptions {
  const tickFormat = (tick: number): string =>
    !Number.isInteger(tick)
      ? ""
      : tick >= 1e6
      ? `${tick / 1e6}M`
      : tick >= 1e3
      ? `${tick / 1e3}k`
      : `${tick}`;
  const top = Math.max(1, most);
  return { domain: [0, top], ticks: Math.min(top, 4), tickFormat, ...axisLabel(label) };
}
