package org.fahrplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fahrplan.api.component.Series;

/** The series of a page, kept small: each stands once, to six digits, and a constant one as a single value. */
final class SeriesPool {
    private static final MathContext DIGITS = new MathContext(6);
    private static final double NOISE = 1e-9;

    private final int units;
    private final Map<Series, Integer> indexes = new LinkedHashMap<>();

    SeriesPool(int units) {
        this.units = units;
    }

    /** Returns the index of the series. */
    int add(Series series) {
        return indexes.computeIfAbsent(series, key -> indexes.size());
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Series series : indexes.keySet()) {
            int length = series.min() == series.max() ? 1 : units;
            json.writeStartArray();
            for (int t = 0; t < length; t++) {
                double value = series.at(t);
                if (!Double.isFinite(value)) {
                    json.writeNull();
                } else if (Math.abs(value) < NOISE) {
                    json.writeNumber(0);
                } else {
                    json.writeNumber(new BigDecimal(value, DIGITS).stripTrailingZeros());
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
