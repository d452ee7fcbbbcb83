package org.fahrplan.live;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;

/** Reads what {@link MemoryWriter} has written. */
record MemoryReader(DataInputStream in) {
    private interface Item<T> {
        T read() throws IOException;
    }

    Memory memory() throws IOException {
        Adopted adopted = in.readBoolean() ? adopted() : null;
        return new Memory(
                adopted,
                list(() ->
                        new Reading(new Measurement(text(), text(), text(), time(), ""), units(), in.readBoolean())));
    }

    private Adopted adopted() throws IOException {
        return new Adopted(
                text(),
                map(() -> new LiveStatus.Device(
                        text(), list(() -> new StateAttribute(text(), text(), text(), Param.Meaning.NONE)))),
                units(),
                new LiveStatus.InForce(
                        schedule(),
                        time(),
                        time(),
                        time(),
                        text(),
                        list(() -> new Conflict(text(), text(), text(), in.readDouble(), text())),
                        list(this::text)),
                new Adopted.Statement(time(), state()),
                list(this::state));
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

    private Map<String, Map<String, String>> state() throws IOException {
        return map(() -> map(this::text));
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
