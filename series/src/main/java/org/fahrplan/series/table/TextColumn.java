package org.fahrplan.series.table;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.EnumAttribute;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.time.DateOrder;
import org.fahrplan.series.time.Stamp;
import org.fahrplan.series.time.StampedAlignment;
import org.fahrplan.series.time.Timeline;
import org.fahrplan.series.time.Timeline.Marks;
import org.fahrplan.series.time.Zones;
import org.fahrplan.series.values.Alignment;
import org.fahrplan.series.values.Conversion;
import org.fahrplan.series.values.Fill;
import org.fahrplan.series.values.RawSeries;
import org.fahrplan.series.values.Readings;
import org.jspecify.annotations.Nullable;

/** One series of a text file, with or without time stamps. */
public final class TextColumn implements RawSeries {
    private static final Pattern RUNNING_TOTAL =
            Pattern.compile(".*(?:zählerstand|zaehlerstand|meter reading|[ck]umul).*|watt hours.*");

    private static final int RISING_ROWS = 8;

    private final Sheet sheet;
    private final Sheet.Pick pick;
    private final int[] rows;
    private final @Nullable String stated;
    private final Numbers.@Nullable Mark mark;
    private final @Nullable String asPower;

    private TextColumn(Sheet sheet, Sheet.Pick pick, SeriesRequest request) throws InputException {
        this.sheet = sheet;
        this.pick = pick;
        this.rows = pick.rows().in(pick.table());
        this.stated = StatedUnits.of(pick, rows, request.quantity());
        this.mark = Numbers.Mark.of(request.element().decimalSeparator);
        boolean timed = pick.table().time() != null || request.element().hoursPerValue != null;
        this.asPower =
                stated != null && timed && request.quantity() == Quantity.POWER ? Conversion.perHour(stated) : null;
    }

    public static TextColumn of(Sheet sheet, SeriesRequest request) throws InputException {
        TextColumn column = new TextColumn(sheet, sheet.pick(request.element().column), request);
        if (request.quantity() == Quantity.ENERGY_PRICE
                && request.unit() == null
                && (column.stated == null || column.stated.isBlank())) {
            PriceHints.requireAgreement(
                    column.place(), sheet, column.pick, request.inherited().symbol(request.quantity()));
        }
        return column;
    }

    @Override
    public String place() {
        String label = pick.rows().label();
        return sheet.fileName() + ", column " + Wording.quote(pick.field().title())
                + (label.isEmpty() ? "" : ", rows " + Wording.quote(label));
    }

    @Override
    public @Nullable String unit() {
        return asPower == null ? stated : asPower;
    }

    @Override
    public Aligned onto(Horizon horizon, SeriesRequest request, List<String> warnings) throws InputException {
        TimeFields time = pick.table().time();
        Readings readings = readings(rows);
        if (asPower != null) {
            requireNoRunningTotal(readings);
        }
        return time == null
                ? inOrder(horizon, request, warnings)
                : byStamps(time, readings, horizon, request, warnings);
    }

    private Readings readings(int[] chosen) {
        return new CellReadings(sheet, pick, chosen, mark, stated);
    }

    private @Nullable String amounts() {
        return asPower == null ? null : stated + " per step";
    }

    private void requireNoRunningTotal(Readings readings) throws InputException {
        int rises = 0;
        int i = 1;
        while (i < readings.size() && !(readings.at(i) < readings.at(i - 1))) {
            rises += readings.at(i) > readings.at(i - 1) ? 1 : 0;
            i++;
        }
        boolean named = pick.field().isCalled(RUNNING_TOTAL)
                || RUNNING_TOTAL.matcher(Field.key(pick.rows().label())).matches();
        // A meter's reading dwarfs its increase; energy per step that happens to rise does not.
        boolean metered = i == readings.size()
                && rises >= RISING_ROWS
                && (rises >= 6 * RISING_ROWS || readings.at(0) > readings.at(i - 1) - readings.at(0));
        if (named || metered) {
            throw new InputException(place() + " is in " + stated + " and looks like a running total, but this series"
                    + " needs a power. Choose a column of power, or of the energy in each step.");
        }
    }

    private Aligned inOrder(Horizon horizon, SeriesRequest request, List<String> warnings) throws InputException {
        int[] counted = new RowOrder(place(), sheet, pick).counted(rows, request, warnings);
        Aligned aligned = Alignment.onto(horizon, place(), readings(counted), request, warnings);
        Double hours = request.element().hoursPerValue;
        return asPower == null || hours == null
                ? aligned
                : new Aligned(aligned.values().map(value -> value / hours), null, aligned.step(), amounts());
    }

    private Aligned byStamps(
            TimeFields time, Readings readings, Horizon horizon, SeriesRequest request, List<String> warnings)
            throws InputException {
        if (request.element().offset != null) {
            throw new InputException(place() + " is aligned by its time stamps, so offset does not apply. Remove it.");
        }
        if (pick.field().cells().size() != pick.table().rows()) {
            throw new InputException(
                    place() + " has " + Wording.count(pick.field().cells().size(), "value") + " for "
                            + Wording.count(pick.table().rows(), "time stamp") + ".");
        }
        // Forecast.Solar gives the power at instants, from sunrise to sunset.
        boolean dark = readings.at(0) == 0
                && (pick.rows().label().equals("watts")
                        || (pick.table().keyed() && pick.field().names().contains("watts")));
        Marks marks = Objects.requireNonNullElse(
                EnumAttribute.of(Marks.class, "stampsAt", request.element().stampsAt),
                dark ? Marks.INSTANT : time.marksEnds() ? Marks.END : Marks.START);
        if (marks == Marks.INSTANT && asPower != null) {
            throw new InputException(place() + " is in " + stated + ", which an instant cannot have. Remove stampsAt.");
        }
        ZoneId own = ownZone(time, request);
        ZoneId zone = own == null ? horizon.start().getZone() : own;
        DateOrder order = EnumAttribute.of(DateOrder.class, "dateOrder", request.element().dateOrder);
        long step = request.element().hoursPerValue == null
                ? 0
                : (long) Math.max(1, Math.min(1e15, Alignment.millis(Alignment.step(request))));
        Timeline timeline = pick.table()
                .timeline(time, pick.rows(), new Timeline.Request(sheet.fileName(), zone, order, marks, step));
        if (!horizon.zoned() && (own != null || timeline.offsets() > 0)) {
            throw new InputException(
                    place() + " has times in a known zone, such as " + Wording.quote(time.text(rows[0]))
                            + (own == null ? "" : " in " + Zones.name(own)) + ", but the situation's start has no zone."
                            + " Set timeZone on BuildingSituation.");
        }
        boolean instants = marks == Marks.INSTANT;
        StampedAlignment alignment = new StampedAlignment(
                horizon,
                new StampedAlignment.Input(
                        place(), timeline, readings, instants, asPower != null, dark && instants, this::duplicates),
                Fill.of(request));
        Series values = alignment.align(warnings);
        String zoneName = timeline.offsets() >= timeline.entries().size()
                ? "as stamped"
                : horizon.zoned() ? Zones.name(zone) : "clock time";
        return new Aligned(values, zoneName, alignment.step(), amounts());
    }

    /** The file's zone, or else the element's. */
    private @Nullable ZoneId ownZone(TimeFields time, SeriesRequest request) throws InputException {
        ZoneId element = request.element().timeZone == null ? null : Zones.attribute(request.element().timeZone);
        String noted = sheet.zone();
        ZoneId file = time.zone() != null || noted == null ? time.zone() : Zones.within(noted);
        if (file == null) {
            Stamp first = time.start(rows[0], false);
            if (noted != null && element == null && (first == null || first.offset() == null)) {
                throw new InputException(sheet.fileName() + " states the zone " + Wording.quote(noted)
                        + ", which is unknown. Set timeZone to the one that is meant.");
            }
            return element;
        }
        // A header's CET can also mean winter time all year, which the element may say.
        return file.getRules()
                        .getStandardOffset(Instant.ofEpochSecond(1_700_000_000))
                        .equals(element)
                ? element
                : file;
    }

    private String duplicates() {
        List<RowFilter> choices = RowFilter.choices(pick.table());
        return choices.isEmpty()
                ? "Remove one. If the clocks change there, check timeZone."
                : "Remove one, or choose rows by setting column to one of "
                        + Sheet.list(choices.stream().map(RowFilter::label)) + ".";
    }
}
