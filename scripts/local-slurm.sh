#!/bin/sh
# A single-node SLURM for trying profiles/slurm, from Debian's slurm-wlm. Run it as root.
#
#   scripts/local-slurm.sh start FOLDER
#   export PATH=FOLDER/bin:$PATH
#   scripts/local-slurm.sh stop FOLDER
#
# srun listens on every interface whatever slurm.conf says, so the daemons and their jobs get a
# network namespace that has only loopback. The commands in FOLDER/bin enter it.
set -eu
PATH=/usr/sbin:/usr/bin:/sbin:/bin

fail() {
    echo "local-slurm: $*" >&2
    exit 1
}

# A stale file may hold the number of somebody else's process.
running() {
    process=$(cat "$folder/$1.pid" 2>/dev/null) && grep -qsF "$folder/" "/proc/$process/cmdline"
}

await() {
    for _ in $(seq 150); do
        "$@" && return
        sleep 0.2
    done
    return 1
}

stopped() { ! running "$1"; }
node_is_idle() { [ "$("$folder/bin/sinfo" --noheader --format=%t 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$("$folder/bin/squeue" --noheader 2>/dev/null)" ]; }

configure() {
    host=$(hostname -s)
    cat >"$SLURM_CONF" <<END
ClusterName=shigen
SlurmctldHost=$host(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd.log
MailProg=/bin/true
MpiDefault=none
# Control groups belong to the whole system, so memory is limited by polling.
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/linux
JobAcctGatherFrequency=1
JobAcctGatherParams=OverMemoryKill
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=$(nproc --all) RealMemory=$(awk '/MemTotal/ { print int($2 / 1024) }' /proc/meminfo)
PartitionName=local Nodes=ALL Default=YES State=UP
END
    for client in sacct sbatch scancel scontrol sinfo squeue srun; do
        cat >"$folder/bin/$client" <<END
#!/bin/sh
SLURM_CONF=$SLURM_CONF exec nsenter --net=/proc/\$(cat $folder/munged.pid)/ns/net $(command -v $client) "\$@"
END
        chmod +x "$folder/bin/$client"
    done
}

start() {
    for program in munged slurmctld slurmd sbatch ip unshare nsenter; do
        command -v $program >/dev/null || fail "$program is missing: apt-get install slurm-wlm iproute2"
    done
    stopped munged || fail "already running in $folder"
    mkdir -p "$folder"
    [ -O "$folder" ] || fail "$folder belongs to another user"
    [ -f "$SLURM_CONF" ] || [ -z "$(ls -A "$folder")" ] || fail "$folder holds other files"
    chmod 700 "$folder"
    mkdir -p "$folder/bin" "$folder/state" "$folder/spool"
    configure
    (umask 077 && head -c 128 /dev/urandom >"$folder/munge.key")
    trap stop EXIT
    # The C library resolves no IPv4 address while 127.0.0.1 is the only one. Without --force,
    # munged refuses a socket that other users cannot reach.
    unshare --net sh -ec '
        ip link set lo up
        ip address add 127.0.0.2/8 dev lo
        munged --force --key-file="$1/munge.key" --socket="$1/munge.socket" \
            --pid-file="$1/munged.pid" --log-file="$1/munged.log" --seed-file="$1/munged.seed" \
            2>"$1/munged.warnings"
        slurmctld -c -f "$SLURM_CONF"
        slurmd -c -f "$SLURM_CONF"
    ' sh "$folder" </dev/null || fail "could not start. See the logs in $folder"
    await node_is_idle || fail "the node did not come up. See the logs in $folder"
    trap - EXIT
    echo "export PATH=$folder/bin:\$PATH"
}

stop() {
    if running slurmctld && running munged; then
        "$folder/bin/scancel" --partition=local || true
        await queue_is_empty || echo "local-slurm: some jobs did not end" >&2
    fi
    for daemon in slurmd slurmctld munged; do
        if running $daemon; then
            kill "$(cat "$folder/$daemon.pid")"
            await stopped $daemon || kill -9 "$(cat "$folder/$daemon.pid")"
        fi
    done
}

case ${1:-} in
start | stop) ;;
*) fail "usage: $0 start|stop [FOLDER]" ;;
esac
[ "$(id -u)" = 0 ] || fail "needs root, for slurmd and the network namespace"
folder=$(realpath -m "${2:-${TMPDIR:-/tmp}/shigen-slurm}")
case $folder in
*[!A-Za-z0-9/._-]*) fail "$folder: use only letters, digits, '.', '_' and '-' in its path" ;;
esac
export SLURM_CONF="$folder/slurm.conf"
"$1"
