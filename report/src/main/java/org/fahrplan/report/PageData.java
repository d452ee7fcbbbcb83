package org.fahrplan.report;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.ENERGY_PRICE;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.PRICE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.replay.Ledger;

/** A report as the JSON that the page's script reads, in the building's units. A series is an index into one pool. */
final class PageData {
    private static final double MILLIS_PER_HOUR = 3_600_000;

    private final JsonGenerator json;
    private final Horizon horizon;
    private final Units units;
    private final SeriesPool pool;

    private PageData(JsonGenerator json, Building building) {
        this.json = json;
        horizon = building.horizon();
        units = building.units();
        pool = new SeriesPool(horizon.units());
    }

    static String of(Report report, List<List<Ledger>> ledgers) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new PageData(json, report.building()).write(report, ledgers);
        }
        // Only strings can hold this sign, and without it none can end the element that they stand in.
        return text.toString().replace("<", "\\u003c");
    }

    private void write(Report report, List<List<Ledger>> ledgers) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", report.kind());
        json.writeStringField("building", report.building().id());
        json.writeStringField("explanation", report.explanation());
        strings("notes", report.notes());
        clock();
        json.writeObjectFieldStart("units");
        json.writeStringField("power", units.power());
        json.writeStringField("energy", units.energy());
        json.writeStringField("price", units.price());
        json.writeStringField("energyPrice", units.energyPrice());
        json.writeNumberField("energyPerPower", horizon.hoursPerUnit() * units.factor(POWER) / units.factor(ENERGY));
        json.writeEndObject();
        objects("conflicts", report.conflicts(), this::conflict);
        Iterator<List<Ledger>> books = ledgers.iterator();
        objects("results", report.results(), result -> {
            json.writeStringField("name", result.name());
            strings("facts", result.facts());
            objects("ledgers", books.next(), ledger -> ledger(ledger, result.building()));
        });
        json.writeFieldName("pool");
        pool.write(json);
        json.writeEndObject();
    }

    /** The zone's offsets go with the page, as a browser has its own zone and may know other rules. */
    private void clock() throws IOException {
        Instant start = horizon.start().toInstant();
        Instant end = horizon.time(horizon.hours()).toInstant();
        ZoneRules rules = horizon.start().getZone().getRules();
        List<Instant> changes = new ArrayList<>(List.of(start));
        for (ZoneOffsetTransition next = rules.nextTransition(start);
                next != null && !next.getInstant().isAfter(end);
                next = rules.nextTransition(next.getInstant())) {
            changes.add(next.getInstant());
        }
        json.writeObjectFieldStart("clock");
        json.writeNumberField("start", start.toEpochMilli());
        json.writeNumberField("step", horizon.hoursPerUnit() * MILLIS_PER_HOUR);
        json.writeNumberField("units", horizon.units());
        String zone = horizon.start().getZone().getId();
        json.writeStringField("zone", horizon.zoned() ? zone.replaceFirst("^Z$|^(?=[+-])", "UTC") : "");
        objects("offsets", changes, change -> {
            json.writeNumberField("from", change.toEpochMilli());
            json.writeNumberField("offset", rules.getOffset(change).getTotalSeconds() * 1000L);
        });
        json.writeEndObject();
    }

    private void conflict(Conflict conflict) throws IOException {
        ZonedDateTime time = horizon.zoned()
                ? ZonedDateTime.parse(conflict.time())
                : LocalDateTime.parse(conflict.time()).atZone(horizon.start().getZone());
        json.writeStringField("what", conflict.what());
        json.writeStringField("component", conflict.component());
        json.writeNumberField(
                "at", Duration.between(horizon.start(), time).toMillis() / MILLIS_PER_HOUR / horizon.hoursPerUnit());
        json.writeNumberField("amount", conflict.amount());
        json.writeStringField("unit", conflict.unit());
    }

    private void ledger(Ledger ledger, Building building) throws IOException {
        json.writeStringField("id", ledger.id());
        json.writeStringField("element", building.components().getOrDefault(ledger.id(), ""));
        ports("given", ledger.given());
        ports("taken", ledger.taken());
        Series total = ledger.costs().values().stream().reduce(Series.ZERO, Series::plus);
        series("cost", total, PRICE);
        objects("terms", ledger.costs().entrySet(), term -> {
            json.writeStringField("name", term.getKey());
            json.writeNumberField("sum", term.getValue().sum(horizon.units()) / units.factor(PRICE));
        });
        objects("prices", ledger.prices(), price -> {
            json.writeStringField("term", price.term());
            json.writeStringField("carrier", price.carrier().toString());
            series("series", price.values(), ENERGY_PRICE);
        });
        // The balances show the powers, and the terms the money.
        List<Ledger.Reading> readings = ledger.readings().stream()
                .filter(reading -> reading.quantity() != POWER && reading.quantity() != PRICE)
                .toList();
        objects("readings", readings, this::reading);
    }

    private void ports(String field, Map<Carrier, Series> ports) throws IOException {
        objects(field, ports.entrySet(), port -> {
            json.writeStringField("carrier", port.getKey().toString());
            series("series", port.getValue(), POWER);
        });
    }

    private void reading(Ledger.Reading reading) throws IOException {
        json.writeStringField("name", reading.dataSet());
        json.writeStringField("kind", reading.kind().word());
        json.writeStringField("unit", units.symbol(reading.quantity()));
        series("series", reading.values(), reading.quantity());
        strings("labels", reading.labels());
        objects("limits", reading.limits().entrySet(), limit -> {
            json.writeStringField("rule", limit.getKey());
            series("series", limit.getValue(), reading.quantity());
        });
    }

    private void series(String field, Series values, Quantity quantity) throws IOException {
        json.writeNumberField(field, pool.add(values.times(1 / units.factor(quantity))));
    }

    private void strings(String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private <T> void objects(String field, Collection<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(field);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
