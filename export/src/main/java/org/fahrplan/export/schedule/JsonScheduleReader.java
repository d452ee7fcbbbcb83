package org.fahrplan.export.schedule;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.io.Failures;

/** Reads a schedule from JSON. Its times follow from {@code start} and {@code hoursPerTimeUnit}. */
record JsonScheduleReader(String name, JsonParser json, Building building) {

    static Schedule read(String name, byte[] content, Building building) throws InputException {
        try (JsonParser json = new JsonFactory().createParser(content)) {
            json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            return new JsonScheduleReader(name, json, building).schedule();
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new InputException(name + (place == null ? "" : ":" + place.getLineNr()) + ": is no schedule: "
                    + e.getOriginalMessage().replaceFirst(" \\(start marker.*", "") + ".");
        } catch (IOException e) {
            throw new InputException("Cannot read " + name + ": " + Failures.cause(e) + ".");
        }
    }

    private Schedule schedule() throws IOException, InputException {
        Map<String, String> head = new HashMap<>();
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        expect(JsonToken.START_OBJECT, "the whole must be an object");
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (field.equals("components")) {
                expect(JsonToken.START_OBJECT, "components must be an object");
                for (String id = json.nextFieldName(); id != null; id = json.nextFieldName()) {
                    components.put(id, component("/" + id));
                }
            } else if (json.nextToken() != JsonToken.VALUE_NULL) {
                head.put(field, json.getText());
                json.skipChildren();
            }
        }
        return new ScheduleHead(name, key -> Optional.ofNullable(head.get(key)), building).schedule(() -> components);
    }

    private Map<String, Schedule.DataSet> component(String path) throws IOException, InputException {
        Map<String, Schedule.DataSet> sets = new HashMap<>();
        expect(JsonToken.START_OBJECT, path + " must be an object");
        for (String set = json.nextFieldName(); set != null; set = json.nextFieldName()) {
            sets.put(set, dataSet(path + "/" + set));
        }
        return sets;
    }

    private Schedule.DataSet dataSet(String path) throws IOException, InputException {
        String unit = "";
        DoubleStream.Builder read = DoubleStream.builder();
        expect(JsonToken.START_OBJECT, path + " must be an object with unit and values");
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (field.equals("unit")) {
                expect(JsonToken.VALUE_STRING, "the unit of " + path + " must be text");
                unit = json.getText();
            } else if (field.equals("values")) {
                String wanted = "the values of " + path + " must be a list of numbers";
                expect(JsonToken.START_ARRAY, wanted);
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    if (!json.currentToken().isNumeric()) {
                        throw new JsonParseException(json, wanted);
                    }
                    read.add(json.getDoubleValue());
                }
            } else {
                json.nextToken();
                json.skipChildren();
            }
        }
        double[] values = read.build().toArray();
        ScheduleHead.requireLength(path + " in " + name, values.length, "value", building);
        return new Schedule.DataSet(unit, Series.of(values));
    }

    private void expect(JsonToken token, String otherwise) throws IOException {
        if (json.nextToken() != token) {
            throw new JsonParseException(json, otherwise);
        }
    }
}
