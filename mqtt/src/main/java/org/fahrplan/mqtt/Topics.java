package org.fahrplan.mqtt;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;

/**
 * The names of the topics.
 *
 * @param base what all of ours begin with
 * @param discovery Home Assistant's prefix; empty if nothing is to be announced
 */
record Topics(String base, String discovery) {
    private static final Pattern PREFIX = Pattern.compile("[\\w.-]+(/[\\w.-]+){0,9}");

    static Topics of(SettingsParser settings) throws InputException {
        String discovery = prefix(settings, "discoveryPrefix", "homeassistant");
        return new Topics(prefix(settings, "topic", "fahrplan"), discovery.equals("none") ? "" : discovery);
    }

    private static String prefix(SettingsParser settings, String key, String otherwise) throws InputException {
        String prefix = settings.text(key, otherwise);
        if (!PREFIX.matcher(prefix).matches()) {
            throw new InputException("The MQTT setting " + key + " is \"" + prefix
                    + "\", but may have only letters, digits, _ . and -, with / between levels.");
        }
        return prefix;
    }

    String availability() {
        return base + "/availability";
    }

    String inForce() {
        return base + "/schedule/availability";
    }

    String schedule() {
        return base + "/schedule";
    }

    String status() {
        return base + "/status";
    }

    String refused() {
        return base + "/refused";
    }

    String setPoints() {
        return base + "/setpoint/";
    }

    String setPoints(String component) {
        return setPoints() + level(component);
    }

    String setPoint(String component, String dataSet) {
        return setPoints(component) + "/" + level(dataSet);
    }

    String measurements() {
        return base + "/measure/";
    }

    String birth() {
        return discovery + "/status";
    }

    /** What tells this Fahrplan from others on the broker. */
    String node() {
        return identifier(base);
    }

    String config(String platform, String object) {
        return discovery + "/" + platform + "/" + node() + "/" + object + "/config";
    }

    /** Any text as one level of a topic: letters and digits of every script stay, and signs become {@code %XX}. */
    static String level(String text) {
        // Paho refuses characters beyond the basic plane.
        return escape(
                text, '%', c -> Character.isBmpCodePoint(c) && (Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0));
    }

    /** Any text in the ASCII that Home Assistant allows in ids. It has no {@code _}, which can so join two of them. */
    static String identifier(String text) {
        return escape(text, '-', c -> c < 128 && Character.isLetterOrDigit(c));
    }

    /** Undoes {@code %XX}. Any other per cent sign, and a plus, stand for themselves. */
    static String decode(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String escape(String text, char mark, IntPredicate plain) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (plain.test(c)) {
                escaped.appendCodePoint(c);
                return;
            }
            for (byte each : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
                escaped.append(mark).append("%02X".formatted(each));
            }
        });
        return escaped.toString();
    }
}
