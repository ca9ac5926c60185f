#!/usr/bin/env bash
# Runs an FVA or knockout screen as a Slurm job array, one shard a task.
#
#   sbatch --array=1-8 screen.sbatch results 8 fva model.xml --fraction 0.9
#   quadlp merge results/*.jsonl --output ranges.csv
#
# A task that is cancelled, requeued or out of time loses nothing: submit it again, alone
# (--array=3) or with the rest, and it resumes from its journal. QUADLP names the command, if it is
# not "quadlp" on the PATH.
#
#SBATCH --job-name=quadlp
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=2G
#SBATCH --time=04:00:00
#SBATCH --output=quadlp-%A_%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -euo pipefail

if (($# < 4)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} || ! $2 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: sbatch --array=1-N screen.sbatch FOLDER N fva|knockout FILE [flags]" >&2
  exit 2
fi

# N is an argument because Slurm's own count changes when only some tasks are submitted again.
folder=$1 shards=$2 shard=$SLURM_ARRAY_TASK_ID
shift 2
mkdir -p "$folder"

# The results are in the journal, so the log gets only the summary.
exec "${QUADLP:-quadlp}" "$@" \
  --shard "$shard/$shards" \
  --journal "$folder/shard-$shard-of-$shards.jsonl" \
  --workers "${SLURM_CPUS_PER_TASK:-1}" \
  --output /dev/null
