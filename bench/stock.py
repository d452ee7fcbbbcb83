"""Solves an MPS file with a stock solver at its defaults, and prints one JSON object.

    stock.py scip|highs|cbc MODEL.mps SECONDS GAP LIBRARIES

LIBRARIES is a folder with the libraries out of the solver bundles. Reading the model is not timed.
"""
import ctypes
import json
import subprocess
import sys
import time
from pathlib import Path


def timed(call):
    began = time.perf_counter()
    call()
    return time.perf_counter() - began


def scip(model, seconds, gap, folder):
    library = ctypes.CDLL(str(next(folder.glob("libscip.so*"))))
    library.SCIPgetGap.restype = ctypes.c_double
    solver = ctypes.c_void_p()
    library.SCIPcreate(ctypes.byref(solver))
    library.SCIPincludeDefaultPlugins(solver)
    library.SCIPsetIntParam(solver, b"display/verblevel", 0)
    for name, value in ((b"limits/time", seconds), (b"limits/gap", gap)):
        library.SCIPsetRealParam(solver, name, ctypes.c_double(value))
    if library.SCIPreadProb(solver, model.encode(), None) != 1:
        sys.exit(f"SCIP cannot read {model}")
    took = timed(lambda: library.SCIPsolve(solver))
    return took, library.SCIPgetGap(solver) <= gap


def highs(model, seconds, gap, folder):
    library = ctypes.CDLL(str(next(folder.glob("libhighs.so*"))))
    library.Highs_create.restype = ctypes.c_void_p
    solver = ctypes.c_void_p(library.Highs_create())
    library.Highs_setBoolOptionValue(solver, b"output_flag", 0)
    for name, value in ((b"time_limit", seconds), (b"mip_rel_gap", gap)):
        library.Highs_setDoubleOptionValue(solver, name, ctypes.c_double(value))
    if library.Highs_readModel(solver, model.encode()) < 0:
        sys.exit(f"HiGHS cannot read {model}")
    took = timed(lambda: library.Highs_run(solver))
    optimal = 7
    return took, library.Highs_getModelStatus(solver) == optimal


def cbc(model, seconds, gap, _):
    began = time.perf_counter()
    command = ["cbc", model, "-sec", str(seconds), "-ratio", str(gap), "-solve"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return time.perf_counter() - began, "Optimal solution found" in log


if __name__ == "__main__":
    solve = {"scip": scip, "highs": highs, "cbc": cbc}[sys.argv[1]]
    spent, proven = solve(sys.argv[2], float(sys.argv[3]), float(sys.argv[4]), Path(sys.argv[5]))
    print(json.dumps({"status": "optimal" if proven else "limit", "solveSeconds": spent}))
