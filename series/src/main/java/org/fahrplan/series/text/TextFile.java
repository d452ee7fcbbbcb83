package org.fahrplan.series.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.Memo;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.table.Numbers;
import org.fahrplan.series.table.Sheet;
import org.fahrplan.series.table.TextColumn;
import org.fahrplan.series.values.RawSeries;
import org.fahrplan.series.values.SeriesFile;
import org.jspecify.annotations.Nullable;

/** Series in CSV, JSON and ENTSO-E's XML. All three become tables, to which the same rules apply. */
public final class TextFile implements SeriesFile {
    private static final Pattern JSON = Pattern.compile(
            "(?s)(?:\\s*+(?://[^\\r\\n]*+|/\\*.*?\\*/)){0,50}+\\s*+(?:\\{|\\[\\s*+(?:[\\[\\]{\"\\d/-]|null|NaN|Infinity))");
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+ *+$");
    private static final Pattern XML = Pattern.compile("\\s*+<[?!\\p{L}]");

    private final String name;
    private final byte[] content;

    /** It is parsed again only for an element that states another encoding or decimal separator. */
    private final Memo<Notation, Sheet> sheets = new Memo<>();

    private record Notation(
            @Nullable String encoding, @Nullable String decimalSeparator) {}

    public TextFile(String name, byte[] content) throws InputException {
        TextLimits.require(name, (content.length + (1L << 20) - 1) >> 20, TextLimits.MEGABYTES, "MB of text");
        this.name = name;
        this.content = content;
    }

    @Override
    public RawSeries column(SeriesRequest request) throws InputException {
        if (request.element().dataSetPath != null) {
            throw new InputException(name + " is text and not HDF5, so dataSetPath does not apply. Use column.");
        }
        Notation notation = new Notation(request.element().encoding, request.element().decimalSeparator);
        return TextColumn.of(sheets.get(notation, () -> parse(notation)), request);
    }

    private Sheet parse(Notation notation) throws InputException {
        Matcher fence = FENCE.matcher(TextDecoding.decode(content, notation.encoding()));
        boolean fenced = fence.lookingAt();
        String text = fence.replaceAll("");
        if (JSON.matcher(text).lookingAt()) {
            return JsonTables.read(name, JsonNode.parse(name, text));
        }
        if (XML.matcher(text).lookingAt()) {
            return MarketDocument.read(name, text);
        }
        CsvDialect dialect = CsvDialect.of(name, text, Numbers.Mark.of(notation.decimalSeparator()));
        return CsvTables.read(name, fenced ? dialect.withFirstLineIgnored() : dialect);
    }
}
