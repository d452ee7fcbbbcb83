package org.fahrplan.building;

import static org.fahrplan.api.component.Quantity.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;

/** Copies a component's parameters, with their rows. */
final class ParameterCopies {
    private ParameterCopies() {}

    static <T> T of(T original, Class<T> type) {
        return type.cast(copy(original, series -> series, 0));
    }

    /** With series cut to a part of the horizon, and time stamps counted from that part's start. */
    static <T> T sliced(T original, Class<T> type, Horizon horizon, int from, int units) {
        return type.cast(copy(original, series -> series.slice(from, units), from * horizon.hoursPerUnit()));
    }

    /** Copies only the attributes that are declared as state, also those in rows. */
    static void state(Object from, Object to) {
        state(from, to, true);
    }

    /** The same from another document. Rows are paired in their order, and only if both have as many. */
    static void measuredState(Object from, Object to) {
        state(from, to, false);
    }

    private static void state(Object from, Object to, boolean sameRows) {
        for (Parameter parameter : Form.of(to.getClass()).parameters()) {
            if (parameter.kind() == Parameter.Kind.ROW) {
                List<?> sources = parameter.items(from);
                List<?> targets = parameter.items(to);
                if (sameRows && sources.size() != targets.size()) {
                    throw new IllegalStateException("carryOver must not add or remove a " + parameter.name());
                }
                for (int i = 0; sources.size() == targets.size() && i < targets.size(); i++) {
                    state(sources.get(i), targets.get(i), sameRows);
                }
            } else if (parameter.kind() == Parameter.Kind.ATTRIBUTE
                    && parameter.declared().state()) {
                parameter.set(to, parameter.get(from));
            }
        }
    }

    private static Object copy(Object original, UnaryOperator<Series> cut, double hours) {
        Form form = Form.of(original.getClass());
        Object copy = form.blank();
        for (Parameter parameter : form.parameters()) {
            List<Object> items = new ArrayList<>();
            for (Object item : parameter.items(original)) {
                if (item instanceof Series series) {
                    items.add(cut.apply(series));
                } else if (parameter.kind() == Parameter.Kind.ROW) {
                    items.add(copy(item, cut, hours));
                } else if (parameter.quantity() == TIME && item instanceof Double time) {
                    items.add(steady(time - hours));
                } else {
                    items.add(item);
                }
            }
            parameter.set(
                    copy, parameter.list() ? items : items.stream().findFirst().orElse(null));
        }
        return copy;
    }

    /** Keeps a time on its millisecond, so that rounding does not add up from plan to plan. */
    private static double steady(double hours) {
        double whole = Math.rint(hours * 3.6e6) / 3.6e6;
        return Math.abs(whole - hours) < 1e-10 ? whole : hours;
    }
}
