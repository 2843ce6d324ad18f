# Runs a command, and ends stderr with its CPU time in ms and its peak memory in MiB. Node cannot learn these of a child.
import os
import sys

_, status, usage = os.wait4(os.spawnvp(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0)
mebibyte = 2**20 if sys.platform == "darwin" else 2**10
print(f"\nspent {(usage.ru_utime + usage.ru_stime) * 1000} {usage.ru_maxrss / mebibyte}", file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))
