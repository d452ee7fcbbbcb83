package org.fahrplan.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.fahrplan.api.solver.Search;

/**
 * A heuristic that finds nothing, but gives us a turn on SCIP's own thread. There it is safe to read the bounds, and
 * there we reach the sub-solvers of other heuristics, which an interrupt of the main solver does not stop.
 */
final class JnaObserver {
    private static final int DID_NOT_RUN = 1;
    /** Before each node, and in each round of its relaxation. */
    private static final int TIMING = 0x1 | 0x2;

    private static final int FIRST = 100_000_000;

    private final Pointer main;
    private final Search search;
    private final LibScip.HeuristicRun run = (scip, heuristic, timing, infeasible, result) -> observe(scip, result);
    private final LibScip.HeuristicCopy copy = (scip, heuristic) -> include(scip);

    /** SCIP calls it for as long as the instance lives, so it must be kept reachable that long. */
    JnaObserver(Pointer main, Search search) {
        this.main = main;
        this.search = search;
    }

    int include(Pointer scip) {
        PointerByReference heuristic = new PointerByReference();
        int code = LibScip.SCIPincludeHeurBasic(
                scip, heuristic, "observer", "progress", (byte) '-', FIRST, 1, 0, -1, TIMING, 0, run, Pointer.NULL);
        return code == LibScip.OKAY ? LibScip.SCIPsetHeurCopy(scip, heuristic.getValue(), copy) : code;
    }

    private int observe(Pointer scip, Pointer result) {
        result.setInt(0, DID_NOT_RUN);
        if (scip.equals(main)) {
            double best = ScipInstance.fromScip(LibScip.SCIPgetPrimalbound(scip));
            search.report(best, Math.min(best, ScipInstance.fromScip(LibScip.SCIPgetDualbound(scip))));
        }
        return search.stopped() ? LibScip.SCIPinterruptSolve(scip) : LibScip.OKAY;
    }
}
