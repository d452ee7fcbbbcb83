package org.fahrplan.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;

/** A measurement's payload: a plain value, or JSON with {@code value} and perhaps {@code time}. */
record Reading(String value, @Nullable Instant time) {
    private static final int LONGEST = 4096;
    private static final JsonFactory JSON = new JsonFactory();

    static Reading of(byte[] payload, boolean retained) throws InputException {
        if (payload.length > LONGEST) {
            throw new InputException("A measurement may have at most " + LONGEST + " bytes.");
        }
        String text = new String(payload, StandardCharsets.UTF_8).strip();
        Reading reading = text.startsWith("{") ? ofJson(text) : new Reading(text, null);
        if (retained && reading.time() == null) {
            throw new InputException("The broker had retained it, and it has no time, so it may be of any age.");
        }
        return reading;
    }

    private static Reading ofJson(String text) throws InputException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    fields.put(name, json.getText());
                }
                json.skipChildren();
            }
        } catch (IOException e) {
            throw new InputException("It begins with {, but is no JSON.");
        }
        String value = fields.remove("value");
        String time = fields.remove("time");
        // A time under another name would let an old value pass as new.
        if (value == null || (time == null && !fields.isEmpty())) {
            throw new InputException("JSON must be as in {\"value\": 8.5, \"time\": \"2025-01-15T06:00:00+01:00\"}.");
        }
        return new Reading(value, time == null ? null : instant(time));
    }

    private static Instant instant(String time) throws InputException {
        try {
            return time.matches("[0-9]{1,10}(\\.[0-9]+)?")
                    ? Instant.ofEpochSecond((long) Double.parseDouble(time))
                    : OffsetDateTime.parse(time.replace(' ', 'T')).toInstant();
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "The time \"" + time + "\" is neither ISO 8601 with an offset, nor seconds since 1970.");
        }
    }
}
