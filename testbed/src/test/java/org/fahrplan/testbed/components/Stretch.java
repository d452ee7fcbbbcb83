package org.fahrplan.testbed.components;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Repository;

/** Makes everything last so many times as long, at the same powers. Each attribute is converted by its declared unit. */
final class Stretch {
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| `(?:<\\w+> )?<?(\\w+)>?` \\| (?:conf|situ|eith)\\w+ \\|.*?\\|(.*?)\\|(.*?)\\|");
    private static final String STAMP = "time stamp";

    private final double factor;
    private final Map<String, String> units;

    Stretch(double factor) throws IOException {
        this.factor = factor;
        units = declaredUnits("");
    }

    /** The unit of each attribute and child element, from this heading of the reference on. */
    static Map<String, String> declaredUnits(String heading) throws IOException {
        String reference = Files.readString(Repository.ROOT.resolve("docs/reference.md"));
        Map<String, String> units = new HashMap<>();
        for (Matcher row = ROW.matcher(reference.substring(reference.indexOf(heading))); row.find(); ) {
            units.put(
                    row.group(1),
                    row.group(3).contains(STAMP) ? STAMP : row.group(2).strip());
        }
        return units;
    }

    /** What a value in this unit is multiplied by. */
    double factor(String unit) {
        return switch (unit) {
            case "h", "kWh", "kWh/K", "ct", "ct/kW" -> factor;
            case "kW/h" -> 1 / factor;
            case "", "1", "kW", "kW/K", "°C", "g/kWh", "ct/kWh", "ct/h", "ct/Kh", "ct/kg" -> 1;
            default -> throw new IllegalArgumentException("How does a value in " + unit + " stretch?");
        };
    }

    Scenario of(Scenario scenario) {
        LocalDateTime start = LocalDateTime.parse(scenario.start());
        return new Scenario(
                scenario.units(),
                scenario.hoursPerUnit() * factor,
                scenario.start(),
                attributes(scenario.root(), start),
                attributes(scenario.configuration(), start),
                attributes(scenario.situation(), start));
    }

    private String attributes(String xml, LocalDateTime start) {
        return Pattern.compile("(\\w+)='(.*?)'")
                .matcher(xml)
                .replaceAll(found -> "$1='" + value(found.group(1), found.group(2), start) + "'");
    }

    private String value(String name, String text, LocalDateTime start) {
        String unit = units.get(name);
        if (unit.equals(STAMP)) {
            long seconds = Duration.between(start, LocalDateTime.parse(text)).toSeconds();
            return start.plusSeconds(Math.round(seconds * factor)).toString();
        }
        if (name.endsWith("LossPerHourFactor")) {
            // The same share is left after each unit.
            return Double.toString(1 - Math.pow(1 - Double.parseDouble(text), 1 / factor));
        }
        return factor(unit) == 1 ? text : Double.toString(Double.parseDouble(text) * factor(unit));
    }
}
