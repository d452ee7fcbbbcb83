package org.fahrplan.io;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;

/**
 * Reads the values of one PID. A method either refuses a wrong value, or takes the default and notes a {@linkplain
 * #problems problem}. No record, because the values may hold a password, which nothing may print.
 */
public final class SettingsParser {
    private static final double FEWEST_SECONDS = 0.01;
    private static final double MOST_SECONDS = 1e7;

    private final String file;
    private final Map<String, String> texts = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();

    /** Takes the properties as Configuration Admin hands them over. */
    public SettingsParser(String pid, Map<String, ?> properties) {
        file = pid + ".cfg";
        properties.forEach((key, value) -> texts.put(key, String.valueOf(value).strip()));
    }

    /** Every value, in the order of the keys. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** A value, without the blanks around it. */
    public String text(String key, String otherwise) {
        return texts.getOrDefault(key, otherwise);
    }

    /** The keys that are none of these. Those with a dot are the framework's or a solver's, and are left out. */
    public List<String> unknown(List<String> known) {
        return texts.keySet().stream()
                .filter(key -> !key.contains(".") && !known.contains(key))
                .toList();
    }

    /** Refuses anything but a whole number in this range. */
    public int wholeNumber(String key, int otherwise, int least, int most) throws InputException {
        String text = text(key, String.valueOf(otherwise));
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw new InputException("The setting " + key + " is \"" + text + "\", but must be a whole number from "
                    + least + " to " + most + ".");
        }
        return value;
    }

    /** A number of at least 0. Anything else is a problem. */
    public double number(String key, double otherwise) {
        return number(key, otherwise, 0, Double.MAX_VALUE, "at least 0");
    }

    /** A time that is given in seconds, and is long enough to wait for. Anything else is a problem. */
    public Duration seconds(String key, double otherwise) {
        String range = "seconds from " + Units.number(FEWEST_SECONDS) + " to " + Units.number(MOST_SECONDS);
        return Duration.ofMillis(Math.round(1000 * number(key, otherwise, FEWEST_SECONDS, MOST_SECONDS, range)));
    }

    private double number(String key, double otherwise, double least, double most, String range) {
        String text = texts.get(key);
        if (text == null) {
            return otherwise;
        }
        try {
            double value = new BigDecimal(text).doubleValue();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a number out of range.
        }
        warn(key + "=" + text + " is not a number of " + range + ", so " + Units.number(otherwise) + " is used.");
        return otherwise;
    }

    /** Notes a problem, under the file's name. */
    public void warn(String problem) {
        problems.add(file + ": " + problem);
    }

    /** Those of the values that have been read so far. */
    public List<String> problems() {
        return List.copyOf(problems);
    }
}
