package org.fahrplan.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Documents;

/**
 * A small building for a test, written as the elements of its two documents.
 *
 * @param root further attributes of the situation's root, such as {@code emissionPrice='5'}
 */
public record Scenario(
        int units, double hoursPerUnit, String start, String root, String configuration, String situation) {
    /** An empty building with so many time units, from midnight on 15 January 2025. */
    public static Scenario of(int units, double hoursPerUnit) {
        return new Scenario(units, hoursPerUnit, "2025-01-15T00:00:00", "", "", "");
    }

    /** With one more component: its element in the configuration, and that in the situation, which may be empty. */
    public Scenario with(String configured, String situated) {
        return new Scenario(
                units, hoursPerUnit, start, root, configuration + configured + "\n", situation + situated + "\n");
    }

    /** With another start, and these further attributes of the situation's root. */
    public Scenario from(String time, String attributes) {
        return new Scenario(units, hoursPerUnit, time, attributes, configuration, situation);
    }

    /** Writes both documents into a folder. Their components begin on line 2. */
    public Documents write(Path folder) {
        String head = " xmlns='" + Element.NAMESPACE + "' id='test'";
        String horizon =
                " nbsOfTimeUnits='" + units + "' hoursPerTimeUnit='" + hoursPerUnit + "' start='" + start + "' ";
        try {
            return new Documents(
                    Files.writeString(
                            folder.resolve("configuration.xml"),
                            "<BuildingConfiguration" + head + ">\n" + configuration + "</BuildingConfiguration>\n"),
                    Files.writeString(
                            folder.resolve("situation.xml"),
                            "<BuildingSituation" + head + horizon + root + ">\n" + situation
                                    + "</BuildingSituation>\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
