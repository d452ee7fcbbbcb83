package org.fahrplan.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;
import org.fahrplan.io.Json;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code state.json}. A change to it or to its parts needs a new format number.
 *
 * @param checksum of the file's text without it, since damage may well leave valid JSON; null in an edited file
 */
record StateJson(
        Integer format, @Nullable String checksum, @Nullable PlanJson plan, List<MeasurementEntry> measurements) {
    private static final int FORMAT = 2;

    record MeasurementEntry(
            String component, String attribute, String text, Units units, Instant time, Boolean pending) {
        static MeasurementEntry of(AcceptedMeasurement accepted) {
            Measurement sent = accepted.measurement();
            return new MeasurementEntry(
                    sent.component(),
                    sent.attribute(),
                    sent.value(),
                    accepted.units(),
                    sent.time(),
                    accepted.pending());
        }

        AcceptedMeasurement accepted() {
            Stream.of(Quantity.values()).forEach(units::factor); // This refuses an unknown unit.
            return new AcceptedMeasurement(new Measurement(component, attribute, text, time, ""), units, pending);
        }
    }

    static String write(SavedState saved) {
        AdoptedPlan adopted = saved.adopted();
        String text = Json.indented(new StateJson(
                FORMAT,
                "",
                adopted == null ? null : PlanJson.of(adopted),
                saved.measurements().stream().map(MeasurementEntry::of).toList()));
        return text.replaceFirst("\"\"", '"' + checksum(text) + '"');
    }

    /** Throws a {@link RuntimeException} if the file is JSON, but not what {@link #write} could have made. */
    static SavedState read(Path file) throws IOException, StateFile.UnknownFormatException {
        Map<String, @Nullable Object> fields = Json.read(file);
        if (fields.get("format") instanceof Number format && format.doubleValue() > FORMAT) {
            throw new StateFile.UnknownFormatException("a newer Fahrplan has written it, in format " + format);
        }
        StateJson json = Json.read(file, StateJson.class);
        require(Objects.equals(json.format, FORMAT) && fields.containsKey("plan"), "it is no live state");
        if (json.checksum != null) {
            String text = Files.readString(file).replaceFirst(Pattern.quote('"' + json.checksum + '"'), "\"\"");
            require(checksum(text).equals(json.checksum), "its checksum is wrong");
        }
        requireWhole("measurements", json.measurements);
        AdoptedPlan adopted = null;
        if (json.plan != null) {
            requireWhole("plan", json.plan);
            adopted = json.plan.adopted();
        }
        return new SavedState(
                adopted,
                json.measurements.stream().map(MeasurementEntry::accepted).toList());
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private static void requireWhole(String name, @Nullable Object json) {
        require(json != null, name + " is missing");
        if (json instanceof List<?> items) {
            items.forEach(item -> requireWhole(name, item));
        } else if (json instanceof Record || json instanceof Map) {
            Json.join(json).forEach(StateJson::requireWhole);
        } else if (json instanceof Instant time) {
            require(HorizonTimes.isPlausible(time), name + " is out of range");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
