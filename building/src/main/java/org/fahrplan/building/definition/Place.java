package org.fahrplan.building.definition;

import java.io.Serializable;
import java.util.Map;

/**
 * Where an element stands, for messages.
 *
 * @param attributeLines the line of each attribute, if the start tag has several
 * @param subject how messages name it, as in {@code HeatPump "heatPump"}
 */
public record Place(String file, int line, Map<String, Integer> attributeLines, String subject)
        implements Serializable {
    public Place {
        attributeLines = Map.copyOf(attributeLines);
    }

    /** The place of one of its attributes. */
    public Place at(String attribute) {
        return new Place(file, attributeLines.getOrDefault(attribute, line), Map.of(), subject);
    }

    /** As in {@code situation.xml:14}. */
    public String location() {
        return file + ":" + line;
    }

    public String describe(String message) {
        return location() + ": " + subject + ": " + message;
    }
}
