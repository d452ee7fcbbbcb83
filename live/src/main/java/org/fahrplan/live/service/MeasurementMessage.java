package org.fahrplan.live.service;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A measurement as HTTP or MQTT brings it.
 *
 * @param value as it was written
 * @param time when it was measured; null for now
 */
public record MeasurementMessage(
        String component,
        String attribute,
        String value,
        @Nullable Instant time) {
    private static final JsonFactory JSON = new JsonFactory();
    private static final String VALUE_AND_TIME = "\"value\": 8.5, \"time\": \"2025-01-15T06:00:00+01:00\"}.";
    private static final String FORM =
            " Send one object, or a list of them, as in {\"component\": \"tank\", \"attribute\": \"level\", "
                    + VALUE_AND_TIME;

    /** One object or a list of them, each of which names its component and attribute. */
    public static List<MeasurementMessage> ofRequest(String text) throws InputException {
        List<MeasurementMessage> messages = new ArrayList<>();
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    messages.add(addressed(json));
                }
            } else {
                messages.add(addressed(json));
            }
            if (json.nextToken() != null) {
                throw new InputException("Something follows the measurements.");
            }
            return messages;
        } catch (IOException e) {
            throw new InputException("The request is no JSON." + FORM);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + FORM);
        }
    }

    /** A plain value or one object. A sensor may send fields of its own, as long as it also sends the time. */
    public static MeasurementMessage ofPayload(String component, String attribute, String text) throws InputException {
        if (!text.startsWith("{")) {
            return new MeasurementMessage(component, attribute, text, null);
        }
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            Map<String, String> fields = fields(json, false);
            String value = fields.remove("value");
            // A time under another name would let an old value pass as new.
            if (value == null || !(fields.isEmpty() || fields.containsKey("time"))) {
                throw new InputException("JSON must be as in {" + VALUE_AND_TIME);
            }
            return new MeasurementMessage(component, attribute, value, instant(fields.get("time")));
        } catch (IOException e) {
            throw new InputException("It begins with {, but is no JSON.");
        }
    }

    /** Hands it to live operation. */
    public Measurement sendTo(Live live) throws InputException {
        return live.measure(component, attribute, value, time);
    }

    private static MeasurementMessage addressed(JsonParser json) throws InputException, IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new InputException("A measurement must be an object.");
        }
        Map<String, String> fields = fields(json, true);
        return new MeasurementMessage(
                required(fields, "component"),
                required(fields, "attribute"),
                required(fields, "value"),
                instant(fields.get("time")));
    }

    /** As text, and without those that are null. */
    private static Map<String, String> fields(JsonParser json, boolean strict) throws InputException, IOException {
        Map<String, String> fields = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (strict && !Set.of("component", "attribute", "value", "time").contains(name)) {
                throw new InputException("The field \"" + name + "\" is unknown.");
            }
            JsonToken token = json.nextToken();
            if (strict && !token.isScalarValue()) {
                throw new InputException("The field \"" + name + "\" must be a text, a number, true or false.");
            }
            if (token != JsonToken.VALUE_NULL) {
                fields.put(name, json.getText());
            }
            json.skipChildren();
        }
        return fields;
    }

    private static String required(Map<String, String> fields, String name) throws InputException {
        String text = fields.get(name);
        if (text == null) {
            throw new InputException("A measurement needs the field \"" + name + "\".");
        }
        return text;
    }

    private static @Nullable Instant instant(@Nullable String time) throws InputException {
        if (time == null) {
            return null;
        }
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
