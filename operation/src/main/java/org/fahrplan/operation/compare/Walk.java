package org.fahrplan.operation.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;

/**
 * Follows a controller through the horizon. It takes the first choice in each unit. Where that leads to a unit with no
 * choice at all, it goes back no further than it must. So it looks ahead only as far as the plants' limits force it to.
 */
final class Walk {
    /** Levels within this share of the tank count as the same dead end, which keeps going back cheap. */
    private static final double GRAIN = 1e-3;

    private static final int MOST_DEAD_ENDS = 200_000;

    private final Layout layout;
    private final Heating heating;
    private int furthest;

    private record State(int unit, List<Switch> switches, long level) {}

    private Walk(Layout layout) {
        this.layout = layout;
        heating = new Heating(layout);
    }

    /** One step for each unit. */
    static List<Step> through(Layout layout, Baseline baseline, Units units) throws InputException {
        Walk walk = new Walk(layout);
        String failure = "The baseline " + baseline.word() + " cannot meet this building's demand: ";
        Optional<String> shortage = walk.heating.shortage(units);
        if (shortage.isPresent()) {
            throw new InputException(failure + shortage.get() + ".");
        }
        Horizon horizon = layout.horizon();
        return walk.follow(new Controller(layout, baseline, walk.heating, false))
                .or(() -> walk.follow(new Controller(layout, baseline, walk.heating, true)))
                .orElseThrow(() -> new InputException(failure + "it finds no way past "
                        + horizon.describe(walk.furthest * horizon.hoursPerUnit())
                        + " within the heaters' bands and run times and the limits of the stores and the grid."));
    }

    private Optional<List<Step>> follow(Controller controller) {
        List<Step> path = new ArrayList<>(List.of(Step.initial(layout)));
        Set<State> deadEnds = new HashSet<>();
        while (!path.isEmpty() && deadEnds.size() < MOST_DEAD_ENDS) {
            int t = path.size() - 1;
            if (t == layout.horizon().units()) {
                return Optional.of(path.subList(1, path.size()));
            }
            furthest = Math.max(furthest, t);
            Optional<Step> next = controller.choices(t, path.get(t)).stream()
                    .filter(step -> !deadEnds.contains(state(t + 1, step)))
                    .findFirst();
            if (next.isPresent()) {
                path.add(next.get());
            } else {
                deadEnds.add(state(t, path.remove(t)));
            }
        }
        return Optional.empty();
    }

    private State state(int unit, Step before) {
        return new State(
                unit, before.switches(), Math.round(heating.share(before.tank().level()) / GRAIN));
    }
}
