package org.fahrplan.series.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesReader.Notation;
import org.fahrplan.building.series.SeriesReader.Source;
import org.fahrplan.series.input.Memo;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.table.Numbers;
import org.fahrplan.series.table.Sheet;
import org.fahrplan.series.table.TextColumn;
import org.fahrplan.series.values.SeriesFile;
import org.fahrplan.series.values.Values;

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

    public TextFile(String name, byte[] content) throws InputException {
        TextLimits.require(name, (content.length + (1L << 20) - 1) >> 20, TextLimits.MEGABYTES, "MB of text");
        this.name = name;
        this.content = content;
    }

    @Override
    public Values column(Source source) throws InputException {
        if (source.dataSetPath() != null) {
            throw new InputException(name + " is text and not HDF5, so dataSetPath does not apply. Use column.");
        }
        Notation notation =
                new Notation(source.notation().encoding(), source.notation().decimalSeparator(), null, null);
        return TextColumn.of(sheets.get(notation, () -> parse(notation)), source);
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
        CsvDialect dialect = CsvDialect.of(name, text, Numbers.Mark.of(notation));
        return CsvTables.read(name, fenced ? dialect.withFirstLineIgnored() : dialect);
    }
}
