package org.fahrplan.cli.text;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;

/** When a plant is on, by the building's own clock. */
final class RunTimes {
    private static final int PER_LINE = 4;
    private static final int PER_DATED_LINE = 3;
    private static final int MAX_LINES = 8;

    private final Horizon horizon;
    private final List<Run> runs = new ArrayList<>();

    /** From the beginning of one unit to the beginning of another. */
    private record Run(int from, int to) {}

    RunTimes(Horizon horizon, Series on) {
        this.horizon = horizon;
        int from = 0;
        for (int t = 0; t <= horizon.units(); t++) {
            if (t == horizon.units() || on.at(t) < 0.5) {
                if (from < t) {
                    runs.add(new Run(from, t));
                }
                from = t + 1;
            }
        }
    }

    int count() {
        return runs.size();
    }

    double hours() {
        return runs.stream().mapToInt(run -> run.to() - run.from()).sum() * horizon.hoursPerUnit();
    }

    /** At least one line, and only a few; if the horizon touches several days, each day begins its own. */
    List<String> lines() {
        if (runs.isEmpty()) {
            return List.of("never");
        }
        boolean dated = !day(0).equals(dayEnding(horizon.units()));
        List<String> lines = new ArrayList<>();
        int next = 0;
        while (next < runs.size() && lines.size() < MAX_LINES) {
            LocalDate day = day(runs.get(next).from());
            List<String> ranges =
                    runs.subList(next, Math.min(runs.size(), next + (dated ? PER_DATED_LINE : PER_LINE))).stream()
                            .takeWhile(run -> day(run.from()).equals(day))
                            .map(this::range)
                            .toList();
            lines.add((dated ? day + "  " : "") + String.join(", ", ranges));
            next += ranges.size();
        }
        if (next < runs.size()) {
            lines.add("and " + (runs.size() - next) + " more");
        }
        return lines;
    }

    private String range(Run run) {
        long days = ChronoUnit.DAYS.between(day(run.from()), dayEnding(run.to()));
        String end = day(run.to()).equals(dayEnding(run.to())) ? clock(run.to()) : "24:00";
        return clock(run.from()) + "-" + end + (days > 0 ? " (+" + days + " d)" : "");
    }

    // An hour that occurs twice gets its offset.
    private String clock(int unit) {
        ZonedDateTime time = time(unit);
        boolean twice = !time.withEarlierOffsetAtOverlap().equals(time.withLaterOffsetAtOverlap());
        return time.toLocalTime() + (twice ? "(" + time.getOffset() + ")" : "");
    }

    private LocalDate day(int unit) {
        return time(unit).toLocalDate();
    }

    // Midnight belongs to the day that it ends.
    private LocalDate dayEnding(int unit) {
        return time(unit).minusNanos(1).toLocalDate();
    }

    private ZonedDateTime time(int unit) {
        return horizon.time(unit * horizon.hoursPerUnit());
    }
}
