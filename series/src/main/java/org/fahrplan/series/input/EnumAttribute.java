package org.fahrplan.series.input;

import java.util.Locale;
import java.util.StringJoiner;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;

/** Reads attributes that name one of a few choices. */
public final class EnumAttribute {
    private EnumAttribute() {}

    public static <E extends Enum<E>> @Nullable E of(Class<E> type, String attribute, @Nullable String text)
            throws InputException {
        if (text == null) {
            return null;
        }
        StringJoiner names = new StringJoiner(", ");
        for (E choice : type.getEnumConstants()) {
            if (choice.name().equalsIgnoreCase(text.strip())) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw new InputException(attribute + " is " + Wording.quote(text) + ", but must be one of " + names + ".");
    }
}
