# snakemake --profile profiles/slurm
# profiles/default applies too, and wins where both set an option.
executor: slurm
jobs: 100
# A network disk can be slow to show what another node wrote.
latency-wait: 60
# squeue needs no accounting database. Use sacct if your cluster's MinJobAge is under 300 s.
slurm-status-command: squeue
# Most jobs end long before the plugin's default of 40 s.
slurm-init-seconds-before-status-checks: 10

default-resources:
  mem_mb: 1000
  runtime: 10
  # slurm_account: my-account
  # slurm_partition: my-partition

# Minutes and megabytes. Memory includes the two Snakemake processes that wrap each job.
set-resources:
  fit: { runtime: 30, mem_mb: 1000 }
  diagnose: { runtime: 60, mem_mb: 1000 }
  vary: { runtime: 30, mem_mb: 1000 }
  reference_points: { runtime: 15, mem_mb: 1000 }
  project: { runtime: 30, mem_mb: 1000 }
  condition: { runtime: 15, mem_mb: 1000 }
  trial: { runtime: 60, mem_mb: 1000 }
  collect: { runtime: 3, mem_mb: 750 }
  figures: { runtime: 5, mem_mb: 1000 }
  compose: { runtime: 3, mem_mb: 750 }
  respond: { runtime: 3, mem_mb: 750 }
  html: { runtime: 3, mem_mb: 1000 }
  pdf: { runtime: 5, mem_mb: 1000 }
  workbook: { runtime: 3, mem_mb: 750 }

# Each stock's short jobs wait in the queue once. The steps above them stay apart, so that their
# cases and chunks spread over the cluster.
groups:
  collect: report
  figures: report
  compose: report
  respond: report
  html: report
  pdf: report
  workbook: report
