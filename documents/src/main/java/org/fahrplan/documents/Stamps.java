package org.fahrplan.documents;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.fahrplan.building.form.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the time stamps in attributes. The host's zone never matters. */
final class Stamps {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("uuuu-MM-dd['T'HH:mm[:ss")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
            .optionalEnd()
            .appendPattern("][XXX][XX][X]]")
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Stamps() {}

    /** Whether the text is a stamp with an offset. */
    static boolean hasOffset(String text) {
        return parse(text).map(parsed -> parsed.query(TemporalQueries.offset())).isPresent();
    }

    /** The moment, in the zone given; without a zone, at its own offset or else as UTC. */
    static Optional<ZonedDateTime> read(Place place, String attribute, String text, @Nullable ZoneId zone) {
        String stated = attribute + "=" + Spelling.quote(text);
        TemporalAccessor parsed = parse(text).orElse(null);
        if (parsed == null) {
            place.error(attribute, stated + " is no ISO 8601 time. Write it as in 2025-01-15T07:30:00.");
            return Optional.empty();
        }
        LocalDateTime local = LocalDateTime.from(parsed);
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        if (zone == null) {
            return Optional.of(local.atZone(Objects.requireNonNullElse(offset, ZoneOffset.UTC)));
        }
        if (offset != null) {
            return Optional.of(local.atOffset(offset).atZoneSameInstant(zone));
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() == 1) {
            return Optional.of(local.atZone(zone));
        }
        place.error(
                attribute,
                offsets.isEmpty()
                        ? stated + " does not exist in " + zone + ": the clocks skip that hour."
                        : stated + " occurs twice in " + zone + ", as the clocks go back. Add the offset: "
                                + offsets.get(0) + " for the first time, " + offsets.get(1) + " for the second.");
        return Optional.empty();
    }

    private static Optional<TemporalAccessor> parse(String text) {
        try {
            return Optional.of(ISO.parse(text.replace(' ', 'T')));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
