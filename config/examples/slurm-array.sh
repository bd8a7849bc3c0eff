#!/bin/sh
# A study as a Slurm array, with one shard a task. From Conjugo's folder, after the launcher has run once:
#
#   sbatch --array=1-16 config/examples/slurm-array.sh config/examples/dai-liao-sweep.yaml 16
#   conjugo report results/dai-liao-sweep-shard-*-of-16 --out results/dai-liao-sweep
#
# The report names any shard that is missing or unfinished. Submit those again, as in --array=3,7, with the same 16.
# From another folder, put conjugo on the PATH, or set CONJUGO to the launcher.
#
#SBATCH --job-name=conjugo
#SBATCH --cpus-per-task=4
#SBATCH --mem=4G
#SBATCH --time=02:00:00
set -eu

study=${1:?name the study file}
shards=${2:?give the number of shards}
# The launcher of a checkout or of the zip. Slurm runs a copy of this script, so the working directory is tried first.
for launcher in ./conjugo ./bin/conjugo "$(dirname "$0")/../../conjugo" "$(dirname "$0")/../../bin/conjugo" conjugo; do
  if [ -f "$launcher" ] && [ -x "$launcher" ]; then break; fi
done
# Below --mem, to leave Java room for itself.
export JAVA_OPTS="${JAVA_OPTS:--Xmx3g}"
exec "${CONJUGO:-$launcher}" run "$study" --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}"
