/** The genes that a reaction needs: one gene, all parts of a complex, or any of some isozymes. */
export type GeneRule = string | {
  /** How the parts combine. */
  readonly operator: "and" | "or";
  /** At least one part. */
  readonly parts: readonly GeneRule[];
};

/** `parts` joined by `operator`. One part stands for itself, and none is no rule. */
export function joinRules(operator: "and" | "or", parts: GeneRule[]): GeneRule | undefined {
  return parts.length > 1 ? { operator, parts } : parts[0];
}

/** True if the reaction can still run without the `absent` genes. */
export function ruleHolds(rule: GeneRule, absent: ReadonlySet<string>): boolean {
  if (typeof rule === "string") return !absent.has(rule);
  const holds = (part: GeneRule): boolean => ruleHolds(part, absent);
  return rule.operator === "and" ? rule.parts.every(holds) : rule.parts.some(holds);
}

/** Each gene of the rule, as often as it stands there. */
export function genesOf(rule: GeneRule): string[] {
  return typeof rule === "string" ? [rule] : rule.parts.flatMap(genesOf);
}

/** The rule as COBRApy writes it: `(a and b) or c`. */
export function ruleText(rule: GeneRule): string {
  if (typeof rule === "string") return rule;
  return rule.parts
    .map((part) => typeof part === "string" ? part : `(${ruleText(part)})`)
    .join(` ${rule.operator} `);
}
