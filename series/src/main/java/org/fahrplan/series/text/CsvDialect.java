package org.fahrplan.series.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.input.Typography;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.table.Field;
import org.fahrplan.series.table.Numbers;
import org.fahrplan.series.table.StatedUnits;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file's text and what separates its cells.
 *
 * @param separator a space stands for any run of spaces
 */
record CsvDialect(String text, char separator) {
    private static final int SAMPLE = 150;
    private static final Pattern HINT = Pattern.compile("(?i)\\A\"?sep=(.)\"?[,;\\t ]*(?=[\\r\\n])");
    private static final Pattern SPACES = Pattern.compile("(?m)^[ \\t]++");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d+ [\\d. ]+");

    /** Finds the separator that leaves the most text in cells that are numbers and times. */
    static CsvDialect of(String fileName, String text, Numbers.@Nullable Mark stated) throws InputException {
        TextLimits.require(fileName, text.lines().count(), TextLimits.ROWS, "lines");
        TextLimits.require(
                fileName,
                text.lines().mapToInt(String::length).max().orElse(0),
                TextLimits.LINE_LENGTH,
                "characters in a line");
        Matcher hint = HINT.matcher(text);
        if (hint.find() && hint.group(1).charAt(0) != '"') {
            return new CsvDialect(text.substring(hint.end()), hint.group(1).charAt(0)).withFirstLineIgnored();
        }
        List<String> sample = sample(text);
        char best = '\t';
        long most = -1;
        // Where most lines are one number, a title must not decide.
        long lone = sample.stream()
                .map(Typography::clean)
                .filter(line ->
                        Numbers.isNumber(line) && !TWO_NUMBERS.matcher(line).matches())
                .count();
        for (char separator : (2 * lone > sample.size() ? "\t" : "\t;|, ").toCharArray()) {
            long score =
                    sample.stream().mapToLong(line -> score(line, separator)).sum();
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        boolean single =
                best == '\t' && sample.stream().noneMatch(line -> line.strip().contains("\t"));
        return new CsvDialect(text, single && commaSeparates(fileName, text, sample, stated) ? ',' : best);
    }

    /** For a first line that a marker was taken from. Left empty, it would count as a missing value. */
    CsvDialect withFirstLineIgnored() {
        return new CsvDialect("#" + text, separator);
    }

    /** Lines with digits, from all over the file. */
    private static List<String> sample(String text) {
        long stride = Math.max(1, text.lines().count() / SAMPLE) | 1;
        List<String> sample = new ArrayList<>();
        Iterator<String> lines =
                text.lines().filter(line -> DIGIT.matcher(line).find()).iterator();
        for (long i = 0; lines.hasNext(); i++) {
            String line = lines.next();
            if (i % stride == 0) {
                sample.add(line);
            }
        }
        return sample;
    }

    List<List<String>> sample() {
        return sample(text).stream().map(line -> split(line, separator)).toList();
    }

    private static long score(String line, char separator) {
        return split(line, separator).stream()
                .limit(TextLimits.COLUMNS)
                .filter(cell -> Field.kindOf(cell) != Field.Kind.TEXT)
                .filter(cell -> separator != '\t' || !TWO_NUMBERS.matcher(cell).matches())
                .mapToLong(String::length)
                .sum();
    }

    /** Whether lines such as {@code 1,5} are two cells and not one number. */
    private static boolean commaSeparates(
            String fileName, String text, List<String> sample, Numbers.@Nullable Mark stated) throws InputException {
        List<List<String>> rows = sample.stream()
                .filter(line -> Numbers.isNumber(Typography.clean(line)))
                .map(line -> split(line, ','))
                .toList();
        if (stated == Numbers.Mark.COMMA || rows.isEmpty() || rows.stream().anyMatch(row -> row.size() < 2)) {
            return false;
        }
        List<String> header = text.lines()
                .takeWhile(line -> !Numbers.isNumber(Typography.clean(line)))
                .filter(line -> !line.isBlank())
                .reduce((first, second) -> second)
                .map(line -> split(line, ','))
                .orElse(List.of());
        if (rows.stream().allMatch(row -> Field.kindOf(row.get(0)) == Field.Kind.STAMP)) {
            return true;
        }
        if (!header.isEmpty()) {
            return header.size() == rows.get(0).size() && !StatedUnits.isUnit(header.get(1));
        }
        List<String> firsts = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(line -> line.split(",", -1)[0].strip())
                .toList();
        int base = firsts.get(0).equals("0") ? 0 : 1;
        if (stated == null
                && firsts.size() > 2
                && IntStream.range(0, firsts.size()).allMatch(i -> firsts.get(i).equals(Integer.toString(base + i)))) {
            throw new InputException(fileName + " has lines such as " + Wording.quote(sample.get(0))
                    + ", which may be one number or a row's number and its value."
                    + " Set decimalSeparator to \",\" for the first, or to \".\" for the second.");
        }
        return stated != null;
    }

    private static List<String> split(String line, char separator) {
        try (CSVParser parser = new CsvDialect(line, separator).parser()) {
            return parser.stream().findFirst().map(CsvDialect::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            // One line of a cell that spans several.
            return List.of();
        }
    }

    CSVParser parser() throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .setTrailingData(true)
                .get();
        return CSVParser.parse(
                separator == ' ' ? SPACES.matcher(text).replaceAll("").replaceAll("[ \\t]++", " ") : text, format);
    }

    static List<String> cells(CSVRecord record) {
        return record.stream().map(Typography::clean).toList();
    }
}
