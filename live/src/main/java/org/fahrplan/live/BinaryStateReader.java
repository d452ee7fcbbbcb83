package org.fahrplan.live;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.LegacyGuesses;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;

/** Reads the state as 1.0.0 saved it: a line of text, then gzip. Its values are text, in the building's units. */
record BinaryStateReader(DataInputStream in) {
    private static final String HEAD = "Fahrplan live state, format 1";

    private interface Item<T> {
        T read() throws IOException;
    }

    static SavedState read(Path file) throws IOException, StateFile.UnknownFormatException {
        byte[] head = (HEAD + "\n").getBytes(StandardCharsets.US_ASCII);
        try (InputStream in = Files.newInputStream(file)) {
            if (!Arrays.equals(in.readNBytes(head.length), head)) {
                throw new StateFile.UnknownFormatException("it does not begin with \"" + HEAD + "\"");
            }
            byte[] checked = new GZIPInputStream(in).readAllBytes();
            return new BinaryStateReader(new DataInputStream(new ByteArrayInputStream(checked))).saved();
        }
    }

    private SavedState saved() throws IOException {
        AdoptedPlan adopted = in.readBoolean() ? adopted() : null;
        return new SavedState(adopted, list(this::measurement));
    }

    private AcceptedMeasurement measurement() throws IOException {
        return new AcceptedMeasurement(new Measurement(text(), text(), text(), time(), ""), units(), in.readBoolean());
    }

    private AdoptedPlan adopted() throws IOException {
        String building = text();
        Map<String, LiveStatus.Device> components = map(() -> new LiveStatus.Device(text(), list(this::attribute)));
        Units units = units();
        Schedule schedule = schedule();
        Instant made = time();
        // The schedule's start and end follow from its horizon.
        time();
        time();
        String explanation = text();
        List<Conflict> conflicts = list(() -> new Conflict(text(), text(), text(), in.readDouble(), text()));
        var kinds = LiveStatus.InForce.kindsOf(schedule, (id, name) -> LegacyGuesses.kind(name));
        var plan = new LiveStatus.InForce(schedule, kinds, made, explanation, conflicts, list(this::text));
        // A statement keeps its numbers as they are written.
        AdoptedPlan.Statement statement = new AdoptedPlan.Statement(time(), state(components, Units.STANDARD));
        return new AdoptedPlan(building, components, plan, statement, list(() -> state(components, units)));
    }

    private StateAttribute attribute() throws IOException {
        String name = text();
        String alias = text();
        String unit = text();
        Quantity quantity = unit.matches("[kM]?Wh") ? Quantity.ENERGY : Quantity.NONE;
        return new StateAttribute(name, alias, unit, LegacyGuesses.meaning(name, quantity));
    }

    private Schedule schedule() throws IOException {
        Horizon horizon = new Horizon(in.readInt(), in.readDouble(), ZonedDateTime.parse(text()), in.readBoolean());
        return new Schedule(
                horizon,
                text(),
                in.readDouble(),
                in.readDouble(),
                text(),
                text(),
                map(() -> map(() -> new Schedule.DataSet(text(), series(horizon.units())))));
    }

    private Series series(int units) throws IOException {
        double[] values = new double[units];
        for (int t = 0; t < units; t++) {
            values[t] = in.readDouble();
        }
        return Series.of(values);
    }

    private State state(Map<String, LiveStatus.Device> components, Units units) throws IOException {
        Map<String, Map<String, String>> texts = map(() -> map(this::text));
        Map<String, Map<String, Value>> state = new HashMap<>();
        components.forEach((id, device) -> {
            for (StateAttribute attribute : device.measurable()) {
                String text = texts.getOrDefault(id, Map.of()).get(attribute.name());
                if (text != null) {
                    state.computeIfAbsent(id, key -> new HashMap<>())
                            .put(attribute.name(), value(text, attribute.unit(), units));
                }
            }
        });
        return new State(state);
    }

    /** Only numbers have a unit. Flags, times and names are told apart by their looks. */
    private static Value value(String text, String unit, Units units) {
        List<String> items = text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        if (!unit.isEmpty()) {
            double factor = Stream.of(Quantity.values())
                    .filter(quantity -> units.symbol(quantity).equals(unit))
                    .mapToDouble(units::factor)
                    .findFirst()
                    .orElse(1);
            // A whole number has no point, and is never converted.
            return Value.of(items.stream()
                    .map(item -> new Value.Amount(Double.parseDouble(item) * (item.contains(".") ? factor : 1)))
                    .toList());
        }
        if (text.equals("true") || text.equals("false")) {
            return new Value.Flag(text.equals("true"));
        }
        try {
            DateTimeFormatter iso = DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC);
            return Value.of(items.stream()
                    .map(item -> new Value.Moment(iso.parse(item, Instant::from)))
                    .toList());
        } catch (DateTimeParseException e) {
            return new Value.Text(text);
        }
    }

    private Units units() throws IOException {
        return new Units(text(), text(), text(), text());
    }

    private <T> Map<String, T> map(Item<T> value) throws IOException {
        Map<String, T> map = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(text(), value.read());
        }
        return map;
    }

    private <T> List<T> list(Item<T> item) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            list.add(item.read());
        }
        return list;
    }

    private Instant time() throws IOException {
        return Instant.parse(text());
    }

    private String text() throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
