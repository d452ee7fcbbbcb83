package org.fahrplan.scip;

import java.util.Map;

/** Where we depart from SCIP's defaults. A user's parameters override these. */
final class Tuning {
    static final Map<String, String> PARAMETERS = Map.of(
            // Ctrl-C belongs to the JVM.
            "misc/catchctrlc", "false",
            // Schedules are long chains of small rows, on which the following cost more time than they save.
            "presolving/maxrestarts", "0",
            "estimation/restarts/restartpolicy", "n",
            "propagating/probing/maxprerounds", "0",
            "separating/aggregation/freq", "-1",
            "branching/relpscost/maxreliable", "1",
            "branching/relpscost/sbiterquot", "0.1",
            "branching/relpscost/sbiterofs", "1000");

    private Tuning() {}
}
