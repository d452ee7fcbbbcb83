package org.fahrplan.documents;

import java.time.Instant;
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
import org.fahrplan.api.component.Horizon;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.documents.schema.Roots;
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

    /** The moment that a component's attribute names, in the situation's zone. It is refused as by {@link #read}. */
    static Instant within(Horizon horizon, String attribute, String text) {
        if (!horizon.zoned() && hasOffset(text)) {
            throw ValueText.refuse(
                    attribute,
                    text,
                    "has an offset, but the situation's start has none. Set timeZone on " + Roots.SITUATION + ".");
        }
        return read(attribute, text, horizon.start().getZone()).toInstant();
    }

    /**
     * The moment, in the zone given; without a zone, at its own offset or else as UTC.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static ZonedDateTime read(String attribute, String text, @Nullable ZoneId zone) {
        TemporalAccessor parsed = parse(text)
                .orElseThrow(() ->
                        ValueText.refuse(attribute, text, "is no ISO 8601 time. Write it as in 2025-01-15T07:30:00."));
        LocalDateTime local = LocalDateTime.from(parsed);
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        if (zone == null) {
            return local.atZone(Objects.requireNonNullElse(offset, ZoneOffset.UTC));
        }
        if (offset != null) {
            return local.atOffset(offset).atZoneSameInstant(zone);
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() == 1) {
            return local.atZone(zone);
        }
        throw ValueText.refuse(
                attribute,
                text,
                offsets.isEmpty()
                        ? "does not exist in " + zone + ": the clocks skip that hour."
                        : "occurs twice in " + zone + ", as the clocks go back. Add the offset: " + offsets.get(0)
                                + " for the first time, " + offsets.get(1) + " for the second.");
    }

    private static Optional<TemporalAccessor> parse(String text) {
        try {
            return Optional.of(ISO.parse(text.replace(' ', 'T')));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
