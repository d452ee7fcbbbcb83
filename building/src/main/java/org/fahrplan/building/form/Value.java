package org.fahrplan.building.form;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/** What an attribute holds. It depends on no unit and no horizon. */
public sealed interface Value extends Serializable {

    /** A number, in standard units. */
    record Amount(double amount) implements Value {}

    record Flag(boolean on) implements Value {}

    record Moment(Instant time) implements Value {}

    record Text(String text) implements Value {}

    /** A list. An attribute that is left out has no items. */
    record Several(List<Value> items) implements Value {
        public Several {
            items = List.copyOf(items);
        }
    }

    /** A single item stands for itself, so that equal values are equal. */
    static Value of(List<? extends Value> items) {
        return items.size() == 1 ? items.get(0) : new Several(List.copyOf(items));
    }

    default List<Value> items() {
        return List.of(this);
    }
}
