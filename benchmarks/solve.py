"""Processor time of one solve, for each lever on each engine."""

import time

from pensionkit.analysis.balancing.levers import LEVERS
from pensionkit.analysis.balancing.solver import question, solve
from pensionkit.basis import load
from pensionkit.results import project

for name in ("geps-2014", "tp-2025", "nps-2025"):
    basis = load(name)
    target, timing = question(project(basis))
    for lever in LEVERS:
        started = time.process_time()
        found = solve(basis, lever, target, phase_in=timing.phase_in)
        seconds = time.process_time() - started
        outcome = "met" if found.reached else "out of reach"
        print(f"{name:10} {lever:18} {outcome:13} {seconds:5.2f} s")
