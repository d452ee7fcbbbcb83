package org.fahrplan.scip;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Where we depart from SCIP's defaults. A user's parameters override these. Schedules are long chains of small rows
 * with a tight relaxation: a few rounds of cuts and a small tree solve them, and SCIP's defaults spend most of their
 * time avoiding that tree.
 */
final class ScipTuning {
    /** Left on are rounding, one dive, and two neighbourhood searches that only begin in a long search. */
    private static final String HEURISTICS_OFF =
            "padm ofins clique locks vbounds shiftandpropagate randrounding zirounding"
                    + " shifting intshifting oneopt adaptivediving farkasdiving feaspump conflictdiving fracdiving veclendiving"
                    + " distributiondiving objpscostdiving rootsoldiving linesearchdiving guideddiving rens alns gins lpface";

    static final Map<String, String> PARAMETERS = parameters();

    private ScipTuning() {}

    private static Map<String, String> parameters() {
        Map<String, String> all = new TreeMap<>();
        // Ctrl-C belongs to the JVM.
        all.put("misc/catchctrlc", "false");

        all.put("presolving/maxrestarts", "0");
        all.put("estimation/restarts/restartpolicy", "n");
        all.put("propagating/probing/maxprerounds", "0");
        all.put("constraints/components/maxprerounds", "0");
        all.put("constraints/linear/presolpairwise", "false");
        all.put("constraints/varbound/presolpairwise", "false");
        for (String presolver : List.of("domcol", "sparsify", "dualsparsify", "gateextraction")) {
            all.put("presolving/" + presolver + "/maxrounds", "0");
        }

        all.put("separating/maxroundsroot", "8");
        all.put("separating/maxrounds", "0");
        all.put("lp/pricing", "d");
        all.put("lp/presolving", "false");
        // Pseudo-costs alone, with no strong branching.
        all.put("branching/pscost/priority", "99999");

        Pattern.compile(" ")
                .splitAsStream(HEURISTICS_OFF)
                .forEach(name -> all.put("heuristics/" + name + "/freq", "-1"));
        all.put("heuristics/pscostdiving/freqofs", "0");
        return Collections.unmodifiableMap(all);
    }
}
