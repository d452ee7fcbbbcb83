package org.fahrplan.fcchp;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.Horizon;

/**
 * The starts after a range of pauses that all warm up alike. All times are in units.
 *
 * @param longest the longest pause of the range; the last kind's lies beyond any horizon
 */
record StartKind(int shortest, int longest, int warmUp, boolean cold) {
    /** The kinds in ascending order. Together they cover every pause. */
    static List<StartKind> all(CellConfig cell, Horizon horizon) {
        int lastWarm = horizon.floor(cell.coldStartAfterHours);
        List<StartKind> kinds = new ArrayList<>();
        int next = 0;
        for (CellConfig.WarmUp row : cell.warmUps) {
            while (next <= row.longestPause(horizon)) {
                boolean cold = next > lastWarm;
                int longest = cold ? row.longestPause(horizon) : Math.min(lastWarm, row.longestPause(horizon));
                StartKind before = kinds.isEmpty() ? null : kinds.get(kinds.size() - 1);
                if (before != null && before.warmUp == row.units(horizon) && before.cold == cold) {
                    kinds.set(kinds.size() - 1, new StartKind(before.shortest, longest, before.warmUp, cold));
                } else {
                    kinds.add(new StartKind(next, longest, row.units(horizon), cold));
                }
                next = longest + 1;
            }
        }
        return kinds;
    }
}
