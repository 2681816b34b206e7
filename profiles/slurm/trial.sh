#!/usr/bin/env bash
# Starts a private one-node SLURM on loopback, runs the quick study on it and locally, and compares
# the scores. Needs root, maoea[slurm], and Debian's slurm-wlm and munge. Stops all that it starts.
set -euo pipefail
dir=$(mktemp -d)
chmod 755 "$dir"
mkdir "$dir/state" "$dir/spool" "$dir/bin"
trap 'kill $(jobs -p) 2>/dev/null; wait' EXIT
echo "Working in $dir"

export SLURM_CONF=$dir/slurm.conf
cat > "$SLURM_CONF" <<EOF
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$dir/munge.socket
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MinJobAge=43200
NodeName=localhost NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=4000
PartitionName=trial Nodes=localhost Default=YES MaxTime=INFINITE State=UP
EOF

# The plugin clears SLURM_CONF inside a job, so srun gets it back from a wrapper.
printf '#!/bin/sh\nSLURM_CONF=%s exec %s "$@"\n' "$SLURM_CONF" "$(command -v srun)" > "$dir/bin/srun"
chmod +x "$dir/bin/srun"
PATH=$dir/bin:$PATH

mungekey --create --keyfile "$dir/munge.key"
munged --foreground --force --key-file "$dir/munge.key" --socket "$dir/munge.socket" \
  --pid-file "$dir/munged.pid" --seed-file "$dir/munged.seed" 2> "$dir/munged.log" &
sleep 1
slurmctld -D > "$dir/slurmctld.log" 2>&1 &
slurmd -D -N localhost > "$dir/slurmd.log" 2>&1 &
for _ in $(seq 30); do
  [ "$(sinfo --noheader --format %t 2>/dev/null)" = idle ] && break
  sleep 1
done
[ "$(sinfo --noheader --format %t)" = idle ] || { echo "SLURM did not start: see $dir" >&2; exit 1; }

maoea study quick --out "$dir/local"
# This cluster keeps no accounts, so job states come from squeue.
maoea study quick --out "$dir/cluster" --slurm -- --slurm-status-command squeue --slurm-no-account \
  --slurm-init-seconds-before-status-checks 5 --seconds-between-status-checks 5
cmp "$dir"/{local,cluster}/results/quick/tables/runs.csv
echo "SLURM ran $(squeue --noheader --states COMPLETED | wc -l) jobs, with the same scores as a local run."
