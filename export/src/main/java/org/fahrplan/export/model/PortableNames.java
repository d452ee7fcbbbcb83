package org.fahrplan.export.model;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Hands out names that are unique, and legal in MPS and LP files: {@code pump.on[3]} becomes {@code pump.on(3)}. */
final class PortableNames {
    /** Cbc takes 100 characters, and a repeated name needs room for its number. */
    private static final int LONGEST = 88;

    /** What a reader of LP files would take for a number, or for its exponent. */
    private static final Pattern NUMERIC = Pattern.compile("(?i)[0-9.(e]|inf|nan|$");

    private final Map<String, Integer> uses = new HashMap<>();

    String add(String wanted) {
        StringBuilder text = new StringBuilder();
        Normalizer.normalize(wanted, Normalizer.Form.NFKD).codePoints().forEach(c -> text.append(spell(c)));
        if (NUMERIC.matcher(text).lookingAt()) {
            text.insert(0, '_');
        }
        if (text.length() > LONGEST) {
            text.replace(LONGEST / 2 - 2, text.length() - LONGEST / 2, "..");
        }
        String name = text.toString();
        int use = uses.merge(name, 1, Integer::sum);
        // No spelling holds a tilde, so this cannot be another's name.
        return use == 1 ? name : name + "~" + use;
    }

    private static String spell(int character) {
        if (Character.isLetterOrDigit(character)) {
            return character < 128 ? Character.toString(character) : "u" + Integer.toHexString(character);
        }
        return switch (character) {
            case '.' -> ".";
            case '[' -> "(";
            case ']' -> ")";
            default -> Character.getType(character) == Character.NON_SPACING_MARK ? "" : "_";
        };
    }
}
