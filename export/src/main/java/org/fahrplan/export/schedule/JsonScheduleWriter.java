package org.fahrplan.export.schedule;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;

/** Writes the root's attributes, then {@code time}, then {@code components} by id and data set. */
final class JsonScheduleWriter {
    private JsonScheduleWriter() {}

    static void write(Schedule schedule, Path emptyFile) throws IOException {
        Horizon horizon = schedule.horizon();
        try (Writer out = Files.newBufferedWriter(emptyFile);
                JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            for (var field : ScheduleHead.of(schedule).entrySet()) {
                boolean unknown = field.getValue() instanceof Double number && !Double.isFinite(number);
                json.writeObjectField(field.getKey(), unknown ? null : field.getValue());
            }
            json.writeArrayFieldStart("time");
            for (int t = 0; t < horizon.units(); t++) {
                json.writeString(horizon.iso(t * horizon.hoursPerUnit()));
            }
            json.writeEndArray();
            json.writeObjectFieldStart("components");
            for (var component : schedule.components().entrySet()) {
                json.writeObjectFieldStart(component.getKey());
                for (var set : component.getValue().entrySet()) {
                    json.writeObjectFieldStart(set.getKey());
                    json.writeStringField("unit", set.getValue().unit());
                    json.writeFieldName("values");
                    json.writeArray(ScheduleHead.values(set.getValue(), horizon), 0, horizon.units());
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
