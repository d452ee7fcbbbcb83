package org.fahrplan.building.form;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a misspelt name was probably meant to be. */
public final class Spelling {
    private static final int LONGEST = 80;
    private static final int MOST_LISTED = 40;

    private static final int LONGEST_NAME = 200;
    public static final String NAME_RULE = "A name has at most " + LONGEST_NAME
            + " bytes, no slash and no control character, and is not a single dot.";

    private Spelling() {}

    /** Whether HDF5 can take this as the name of a group or, after a prefix, of a data set. */
    public static boolean fitsSchedule(String name) {
        return !name.contains("/")
                && !name.equals(".")
                && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
                && name.chars().noneMatch(Character::isISOControl);
    }

    /** Suggests the nearest name; if none is near, lists them all. */
    public static String advice(String name, Collection<String> known, String listed) {
        return nearest(name, known)
                .map(near -> "Did you mean " + near + "?")
                .orElseGet(() -> known.isEmpty() ? "It has none." : listed + ": " + list(known));
    }

    /** The end of a sentence that names them. */
    public static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and more." : ".");
    }

    /** One form for names that look the same: an accent may be a character of its own, or part of its letter. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST) {
            return Optional.empty();
        }
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - name.length()) <= tolerance(candidate))
                .map(candidate -> Map.entry(candidate, distance(name, candidate)))
                .filter(entry -> entry.getValue() <= tolerance(entry.getKey()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static int tolerance(String candidate) {
        return Math.max(2, candidate.length() / 3);
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "\"" + (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text) + "\"";
    }

    /** The edit distance, whatever the letter case. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replaced = diagonal + (first.regionMatches(true, i - 1, second, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[second.length()];
    }
}
