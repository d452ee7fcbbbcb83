package org.fahrplan.series.values;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.Wording;

/** Brings values that have no time stamps onto the horizon, by their time-weighted mean. */
public final class Alignment {
    private static final double TOLERANCE = 1e-9;

    /** Five minutes can only be written rounded, as 0.08333; steps this close to a whole ratio mean that ratio. */
    private static final double ROUNDED = 1e-4;

    private Alignment() {}

    /** How long each value lasts, in hours. */
    public static double step(SeriesRequest request) throws InputException {
        double step = Objects.requireNonNullElse(
                request.element().hoursPerValue, request.stated().hoursPerUnit());
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException("hoursPerValue is " + Units.number(step) + ", but must be a number above 0.");
        }
        return step;
    }

    /** Hours in milliseconds; whole seconds if they are those, rounded. */
    public static double millis(double hours) {
        double seconds = hours * 3600;
        return 1000 * (Math.abs(Math.rint(seconds) - seconds) <= ROUNDED * seconds ? Math.rint(seconds) : seconds);
    }

    /** How many values reach from the first to the horizon's end. */
    public static double count(Horizon horizon, SeriesRequest request) throws InputException {
        double perUnit = valuesPerUnit(horizon.hoursPerUnit() / step(request));
        double lead = lead(horizon, request);
        return Objects.requireNonNullElse(request.element().offset, 0)
                + Math.max(Math.floor(lead) + 1, Math.ceil(snap(lead + horizon.units() * perUnit)));
    }

    /** How many values lie between the situation's own start and the horizon's. */
    private static double lead(Horizon horizon, SeriesRequest request) throws InputException {
        Horizon stated = request.stated();
        double millis = Duration.between(stated.start(), horizon.start()).toMillis();
        double units = millis / 3.6e6 / stated.hoursPerUnit();
        if (units < 0) {
            throw new InputException("Values without time stamps begin at " + stated.describe(0)
                    + ", but the horizon begins at " + horizon.describe(0) + ".");
        }
        // A later start may be counted in the unit as it is written, or in the whole seconds that it stands for.
        double whole = Math.abs(units - Math.rint(units)) <= ROUNDED
                ? Math.rint(units)
                : millis / millis(stated.hoursPerUnit());
        return whole == 0 ? 0 : snap(whole * valuesPerUnit(stated.hoursPerUnit() / step(request)));
    }

    public static RawSeries.Aligned onto(
            Horizon horizon, String place, Readings column, SeriesRequest request, List<String> warnings)
            throws InputException {
        int skipped = Objects.requireNonNullElse(request.element().offset, 0);
        if (skipped < 0) {
            throw new InputException("offset is " + skipped + ", but counts values to skip and cannot be negative.");
        }
        double lead = lead(horizon, request);
        int offset = (int) (skipped + lead);
        double part = lead - Math.floor(lead);
        double step = step(request);
        double perUnit = valuesPerUnit(horizon.hoursPerUnit() / step);
        double needed = count(horizon, request) - offset;
        boolean plain = request.element().offset == null
                && request.element().hoursPerValue == null
                && horizon.equals(request.stated());
        String has = place + " has " + Wording.count(column.size(), "value") + ", but ";
        String hint = hint(horizon, column.size() - offset, step, plain);
        if (offset + needed > column.size()) {
            String need = plain
                    ? "the horizon has " + Wording.count(horizon.units(), "time unit")
                    : "the horizon's " + Units.number(horizon.hours()) + " h need " + Units.number(needed) + " of "
                            + Units.number(step) + " h each" + (offset > 0 ? ", after the offset of " + offset : "");
            throw new InputException(has + need + "." + (hint.isEmpty() ? "" : "\n" + hint));
        }
        if (plain && column.size() > needed) {
            warnings.add(has + "the horizon has " + Wording.count(horizon.units(), "time unit")
                    + "; the first are used. " + (hint.isEmpty() ? "If that is meant, set offset=\"0\"." : hint));
        }
        IntFunction<String> time =
                index -> horizon.describe((index - offset - part) / perUnit * horizon.hoursPerUnit());
        double[] values = new Gaps(place, column, Fill.of(request), time).values(offset, (int) needed, warnings);
        Series means =
                Series.of(horizon.units(), t -> mean(values, snap(part + t * perUnit), snap(part + (t + 1) * perUnit)));
        return new RawSeries.Aligned(means, null, Wording.duration(millis(step)), null);
    }

    private static double valuesPerUnit(double ratio) {
        double whole = ratio >= 1 ? Math.rint(ratio) : 1 / Math.rint(1 / ratio);
        return Math.abs(whole - ratio) <= ROUNDED * ratio ? whole : ratio;
    }

    private static double snap(double position) {
        double whole = Math.rint(position);
        return Math.abs(position - whole) <= TOLERANCE ? whole : position;
    }

    // Summing the differences from the first value keeps a flat series exactly flat.
    private static double mean(double[] values, double from, double to) {
        int first = (int) from;
        double excess = 0;
        for (int i = first + 1; i < to; i++) {
            excess += (values[i] - values[first]) * (Math.min(to, i + 1) - i) / (to - from);
        }
        return values[first] + excess;
    }

    private static String hint(Horizon horizon, int count, double step, boolean plain) {
        double hours = count * step;
        double days = snap(horizon.hours() / 24);
        if (days == Math.rint(days) && snap(Math.abs(hours - horizon.hours())) == 1) {
            return "Is this a day on which the clocks change? Then set nbsOfTimeUnits=\"" + horizon.floor(hours)
                    + "\".";
        }
        if (!plain || count < 1) {
            return "";
        }
        if (count == 1) {
            return "For a constant, use the attribute value.";
        }
        if (horizon.units() % count == 0) {
            String each = Units.number(horizon.hours() / count);
            return "Does each value last " + each + " h? Then set hoursPerValue=\"" + each + "\".";
        }
        return "";
    }
}
