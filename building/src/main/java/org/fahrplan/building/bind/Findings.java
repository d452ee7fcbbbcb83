package org.fahrplan.building.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.definition.Place;

/** Collects all errors and warnings of one reading, so that the user sees them in one run. */
public final class Findings {
    private static final int MOST = 100;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> faulty = new HashSet<>();
    private int errorCount;

    public void error(String message) {
        if (++errorCount <= MOST) {
            errors.add(message);
        }
    }

    public void error(Place place, String message) {
        error(place.describe(message));
    }

    public void warning(String message) {
        if (warnings.size() < MOST) {
            warnings.add(message);
        }
    }

    public void warning(Place place, String message) {
        warning(place.describe(message));
    }

    /** Notes that values are missing from a component's definition, since they were wrong. */
    public void markFaulty(String id) {
        faulty.add(id);
    }

    boolean isFaulty(String id) {
        return faulty.contains(id);
    }

    /** Compared before and after a step, it tells whether that step found an error. */
    public int errorCount() {
        return errorCount;
    }

    /** Whether further errors are only counted, so that no advice need be worked out for them. */
    public boolean isFull() {
        return errorCount >= MOST;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public InputException failure() {
        List<String> all = new ArrayList<>(errors);
        if (errorCount > MOST) {
            all.add("There are " + (errorCount - MOST) + " more errors.");
        }
        return new InputException(all);
    }
}
