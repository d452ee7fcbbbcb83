package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fahrplan.api.plan.InputException;

/** Collects all errors and warnings of one reading, so that the user sees them in one run. */
final class Findings {
    private static final int MOST = 100;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int errorCount;

    void error(String message) {
        error(() -> message);
    }

    void error(Supplier<String> message) {
        if (++errorCount <= MOST) {
            errors.add(message.get());
        }
    }

    void warning(Supplier<String> message) {
        if (warnings.size() < MOST) {
            warnings.add(message.get());
        }
    }

    /** Compared before and after a step, it tells whether that step found an error. */
    int errorCount() {
        return errorCount;
    }

    /** Whether further errors are only counted, so that no advice need be worked out for them. */
    boolean isFull() {
        return errorCount >= MOST;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    InputException failure() {
        List<String> all = new ArrayList<>(errors);
        if (errorCount > MOST) {
            all.add("There are " + (errorCount - MOST) + " more errors.");
        }
        return new InputException(all);
    }
}
