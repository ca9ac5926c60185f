import type { DownloadProgress } from "../datasets/download.ts";
import type { DatasetOptions } from "../datasets/locate.ts";
import { type Given, text, toggle } from "./flags.ts";
import { showProgress } from "./terminal.ts";

export const DATASET_FLAGS = {
  folder: text("FOLDER", "look here first (QUADLP_DATA)"),
  cache: text("FOLDER", "keep downloads here (QUADLP_CACHE, else the user's cache)"),
  mirror: text("URL", "download the files from here (QUADLP_MIRROR)"),
  offline: toggle("download nothing (QUADLP_OFFLINE)"),
};

export function datasetOptions(flags: Given<typeof DATASET_FLAGS>): DatasetOptions {
  const { folder, cache, mirror, offline } = flags;
  return { folder, cache, mirror, offline, onDownload };
}

function onDownload({ name, received, total }: DownloadProgress): void {
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  showProgress(`${name}: ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ""} MB`);
}
