package org.fahrplan.building;

import static org.fahrplan.api.component.Quantity.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.building.form.FieldValues;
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
                    items.add(FieldValues.steady(time - hours));
                } else {
                    items.add(item);
                }
            }
            parameter.setItems(copy, items);
        }
        return copy;
    }
}
