#!/bin/sh
# sbatch drape.sbatch TOILE PATTERNS OUTPUT [options of toile batch]
#SBATCH --job-name=toile
#SBATCH --array=1-16
#SBATCH --cpus-per-task=2
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --output=toile-%A-%a.log
toile=$1 patterns=$2 output=$3
shift 3
exec "$toile" batch "$patterns" -o "$output" --threads "$SLURM_CPUS_PER_TASK" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" "$@"
