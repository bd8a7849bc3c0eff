#!/bin/sh
# Runs a study as a Slurm job array. Each task runs one shard, which is an equal share of the study's runs.
# Run 'conjugo --version' once, so that the tasks find Conjugo ready. Then, from Conjugo's top folder, submit 16 shards,
# and merge their results when they have finished:
#
#   sbatch --array=1-16 config/examples/slurm-array.sh config/examples/dai-liao-sweep.yaml 16
#   conjugo report results/dai-liao-sweep-shard-*-of-16 --out results/dai-liao-sweep
#
# The second command names any shard that is missing or unfinished. Submit those again, as in --array=3,7, and keep the
# last argument at 16. To submit from another folder, put conjugo on the PATH, or set CONJUGO to the launcher's path.
#
#SBATCH --job-name=conjugo
#SBATCH --cpus-per-task=4
#SBATCH --mem=4G
#SBATCH --time=02:00:00
set -eu

study=${1:?name the study file}
shards=${2:?give the number of shards}
# Find the launcher of a checkout or of the zip. Slurm runs a copy of this script, so try the working directory first.
for launcher in ./conjugo ./bin/conjugo "$(dirname "$0")/../../conjugo" "$(dirname "$0")/../../bin/conjugo" conjugo; do
  if [ -f "$launcher" ] && [ -x "$launcher" ]; then break; fi
done
# Keep the heap below --mem, because Java needs some memory besides its heap.
export JAVA_OPTS="${JAVA_OPTS:--Xmx3g}"
exec "${CONJUGO:-$launcher}" run "$study" --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}"
