# One faulty stock should not hold up the others.
keep-going: true
# The default scheduler solves a linear program at every step, which costs more than it saves here.
scheduler: greedy
# A job that was killed is simply run again.
rerun-incomplete: true
# So that 'snakemake archive' needs no --cores.
cores: all
