package org.fahrplan.live;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;

/** Writes what {@link MemoryReader} reads. A change to either needs a new format number in {@link StateFile}. */
record MemoryWriter(DataOutputStream out) {
    private interface Item<T> {
        void write(T item) throws IOException;
    }

    void memory(Memory memory) throws IOException {
        Adopted adopted = memory.adopted();
        out.writeBoolean(adopted != null);
        if (adopted != null) {
            adopted(adopted);
        }
        list(memory.readings(), reading -> {
            Measurement measurement = reading.measurement();
            texts(measurement.component(), measurement.attribute(), measurement.value(), measurement.time());
            units(reading.units());
            out.writeBoolean(reading.pending());
        });
    }

    private void adopted(Adopted adopted) throws IOException {
        texts(adopted.building());
        map(adopted.components(), device -> {
            texts(device.element());
            list(device.measurable(), attribute -> texts(attribute.name(), attribute.alias(), attribute.unit()));
        });
        units(adopted.units());
        LiveStatus.InForce plan = adopted.plan();
        schedule(plan.schedule());
        texts(plan.made(), plan.from(), plan.until(), plan.explanation());
        list(plan.conflicts(), conflict -> {
            texts(conflict.what(), conflict.component(), conflict.time());
            out.writeDouble(conflict.amount());
            texts(conflict.unit());
        });
        list(plan.warnings(), this::texts);
        texts(adopted.statement().start());
        state(adopted.statement().values());
        list(adopted.course(), this::state);
    }

    private void schedule(Schedule schedule) throws IOException {
        Horizon horizon = schedule.horizon();
        out.writeInt(horizon.units());
        out.writeDouble(horizon.hoursPerUnit());
        texts(horizon.start());
        out.writeBoolean(horizon.zoned());
        texts(schedule.status());
        out.writeDouble(schedule.objective());
        out.writeDouble(schedule.bound());
        texts(schedule.solver(), schedule.priceUnit());
        map(
                schedule.components(),
                dataSets -> map(dataSets, dataSet -> {
                    texts(dataSet.unit());
                    for (double value : dataSet.values().toArray(horizon.units())) {
                        out.writeDouble(value);
                    }
                }));
    }

    private void state(Map<String, Map<String, String>> state) throws IOException {
        map(state, values -> map(values, this::texts));
    }

    private void units(Units units) throws IOException {
        texts(units.power(), units.energy(), units.price(), units.energyPrice());
    }

    private <T> void map(Map<String, T> map, Item<T> value) throws IOException {
        list(map.entrySet(), entry -> {
            texts(entry.getKey());
            value.write(entry.getValue());
        });
    }

    private <T> void list(Collection<T> items, Item<T> item) throws IOException {
        out.writeInt(items.size());
        for (T each : items) {
            item.write(each);
        }
    }

    private void texts(Object... values) throws IOException {
        for (Object value : values) {
            byte[] bytes = value.toString().getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }
}
