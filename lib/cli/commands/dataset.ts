import { catalog } from "../../datasets/catalog.ts";
import { type DatasetFile, datasetFile, type DatasetOptions } from "../../datasets/locate.ts";
import { defineCommand } from "../command.ts";
import { DATASET_FLAGS, datasetOptions } from "../dataset_flags.ts";
import { deliver, prepareReport, type Report, REPORT_FLAGS } from "../report.ts";
import { aligned } from "../table.ts";

export const command = defineCommand({
  operands: ["[NAME...]"],
  description:
    "A model is looked for in the data folder, then in the cache, and last downloaded.\n" +
    'To solve one: quadlp solve "$(quadlp dataset pilot87)"',
  flags: { ...DATASET_FLAGS, ...REPORT_FLAGS },

  async run(names, flags) {
    await prepareReport(flags, []);
    return deliver(
      names.length > 0 ? await located(names, datasetOptions(flags)) : listed(),
      flags,
    );
  },
});

function listed(): Report {
  return {
    isLimit: false,
    warnings: [],
    summary: () => aligned(catalog.map(({ name, about }) => [name, about])),
    json: () => ({ datasets: catalog }),
    csv: () => [["name", "about", "url"], ...catalog.map((it) => [it.name, it.about, it.url])],
  };
}

async function located(names: readonly string[], options: DatasetOptions): Promise<Report> {
  const files: ({ name: string } & DatasetFile)[] = [];
  for (const name of names) files.push({ name, ...await datasetFile(name, options) });
  const unpinned = files
    .filter(({ name, pinned }) => !pinned && catalog.some((entry) => entry.name === name));
  return {
    isLimit: false,
    warnings: unpinned.map(({ path }) => `${path} lacks the catalog's hash`),
    summary: () => files.map(({ path }) => path),
    json: () => ({ datasets: files }),
    csv: () => [["name", "path", "source"], ...files.map((it) => [it.name, it.path, it.source])],
  };
}
