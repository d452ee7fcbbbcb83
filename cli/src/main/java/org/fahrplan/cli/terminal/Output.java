package org.fahrplan.cli.terminal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.io.Json;

/** What one run of a command says: each warning once, and errors for people and, if asked, for scripts. */
public final class Output {
    private final Terminal terminal;
    private final boolean json;
    private final Set<String> warnings = new LinkedHashSet<>();

    public Output(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
    }

    public Terminal terminal() {
        return terminal;
    }

    public void warn(List<String> messages) {
        for (String message : messages) {
            if (warnings.add(message)) {
                terminal.err().println("Warning: " + message);
            }
        }
    }

    /** Says why a plan has no schedule, or what that falls short of. */
    public void explain(Plan plan) {
        if (!plan.explanation().isEmpty()) {
            terminal.err().println(plan.explanation());
        }
    }

    private record Failure(String status, List<String> errors) {}

    public void fail(List<String> errors) {
        errors.forEach(terminal.err()::println);
        if (json) {
            json(new Failure("error", errors));
        }
    }

    /** Prints the run's one JSON object: the fields of these records, and the warnings. */
    public void json(Object... parts) {
        terminal.out().println(Json.of(Json.join(Json.join(parts), Map.of("warnings", warnings))));
    }
}
