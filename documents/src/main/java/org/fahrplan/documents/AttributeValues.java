package org.fahrplan.documents;

import static org.fahrplan.api.component.Quantity.TIME;

import java.time.Duration;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.documents.schema.Roots;
import org.jspecify.annotations.Nullable;

/** Checks an attribute's text, and writes it again in standard units for JAXB. */
public final class AttributeValues {
    private AttributeValues() {}

    /** Empty if the value is wrong, which is then reported, or if it is a time stamp and the horizon is unknown. */
    static Optional<String> standard(
            Place place, Parameter parameter, String text, Units units, @Nullable Horizon horizon) {
        if (!parameter.list()) {
            return single(place, parameter, text, units, horizon);
        }
        StringJoiner items = new StringJoiner(" ");
        Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(item -> !item.isEmpty())
                .forEach(item -> single(place, parameter, item, units, horizon).ifPresent(items::add));
        return Optional.of(items.toString());
    }

    private static Optional<String> single(
            Place place, Parameter parameter, String text, Units units, @Nullable Horizon horizon) {
        if (parameter.quantity() == TIME) {
            return horizon == null ? Optional.empty() : hoursSinceStart(place, parameter.name(), text, horizon);
        }
        Optional<String> fault = ValueText.fault(parameter, text);
        if (fault.isPresent()) {
            place.error(parameter.name(), parameter.name() + "=" + Spelling.quote(text) + " " + fault.get());
            return Optional.empty();
        }
        if (parameter.isText() || parameter.isFlag() || parameter.isWhole()) {
            return Optional.of(parameter.declared().circuit() ? Spelling.composed(text) : text);
        }
        return Optional.of(Double.toString(Double.parseDouble(text) * units.factor(parameter.quantity())));
    }

    private static Optional<String> hoursSinceStart(Place place, String name, String text, Horizon horizon) {
        if (!horizon.zoned() && Stamps.hasOffset(text)) {
            place.error(
                    name,
                    name + "=" + Spelling.quote(text) + " has an offset, but the situation's start has none."
                            + " Set timeZone on " + Roots.SITUATION + ".");
            return Optional.empty();
        }
        return Stamps.read(place, name, text, horizon.start().getZone())
                .map(time ->
                        Double.toString(Duration.between(horizon.start(), time).toMillis() / 3.6e6));
    }
}
