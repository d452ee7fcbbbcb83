package org.fahrplan.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A measurement as a request states it. */
record Sample(
        String component,
        String attribute,
        String value,
        @Nullable Instant time) {
    private static final int LONGEST = 65_536;
    private static final String FORM = " Send one object, or a list of them, as in {\"component\": \"tank\","
            + " \"attribute\": \"level\", \"value\": 8.5, \"time\": \"2025-01-15T06:00:00+01:00\"}.";
    private static final JsonFactory FACTORY = new JsonFactory();

    static List<Sample> read(InputStream body) throws Refusal, IOException {
        byte[] bytes = body.readNBytes(LONGEST + 1);
        if (bytes.length > LONGEST) {
            throw new Refusal(413, "Measurements may have at most " + LONGEST + " bytes in one request.");
        }
        List<Sample> samples = new ArrayList<>();
        try (JsonParser json = FACTORY.createParser(new String(bytes, StandardCharsets.UTF_8))) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    samples.add(one(json));
                }
            } else {
                samples.add(one(json));
            }
            if (json.nextToken() != null) {
                throw refuse("Something follows the measurements.");
            }
        } catch (JsonProcessingException e) {
            throw refuse("The request is no JSON.");
        }
        return samples;
    }

    private static Sample one(JsonParser json) throws Refusal, IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw refuse("A measurement must be an object.");
        }
        Map<String, String> fields = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            // A time under another name would let an old value pass as new.
            if (!Set.of("component", "attribute", "value", "time").contains(name)) {
                throw refuse("The field \"" + name + "\" is unknown.");
            }
            JsonToken token = json.nextToken();
            if (!token.isScalarValue()) {
                throw refuse("The field \"" + name + "\" must be a text, a number, true or false.");
            }
            if (token != JsonToken.VALUE_NULL) {
                fields.put(name, json.getText());
            }
        }
        String time = fields.get("time");
        return new Sample(
                required(fields, "component"),
                required(fields, "attribute"),
                required(fields, "value"),
                time == null ? null : instant(time));
    }

    private static String required(Map<String, String> fields, String name) throws Refusal {
        String text = fields.get(name);
        if (text == null) {
            throw refuse("A measurement needs the field \"" + name + "\".");
        }
        return text;
    }

    private static Instant instant(String time) throws Refusal {
        try {
            return OffsetDateTime.parse(time.replace(' ', 'T')).toInstant();
        } catch (DateTimeParseException e) {
            throw refuse("The time \"" + time + "\" is no ISO 8601 time with an offset.");
        }
    }

    private static Refusal refuse(String why) {
        return new Refusal(400, why + FORM);
    }
}
