package org.fahrplan.series.text;

import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.input.Typography;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.table.Cells;
import org.fahrplan.series.table.Field;
import org.fahrplan.series.table.Sheet;
import org.fahrplan.series.table.Table;

/** ENTSO-E's XML documents, such as the day-ahead prices (A44), as one table with a row for each position. */
final class MarketDocument {
    private static final List<String> HEADERS =
            List.of("start", "end", "value", "unit", "Sequence", "resolution", "area");
    private static final String SEQUENCE = "classificationSequence_AttributeInstanceComponent.position";

    private final String fileName;
    private final List<Cells> columns =
            HEADERS.stream().map(header -> new Cells()).toList();

    /** The texts of the elements read so far in the present time series. */
    private final Map<String, String> texts = new HashMap<>();

    private final List<Point> points = new ArrayList<>();
    private String valueName = "price";

    private record Point(int position, String value, int line) {}

    private MarketDocument(String fileName) {
        this.fileName = fileName;
    }

    static Sheet read(String fileName, String text) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        MarketDocument document = new MarketDocument(fileName);
        if (Pattern.compile("(?i)<!DOCTYPE").matcher(text).find()) {
            throw new InputException(
                    fileName + " has a DOCTYPE, which is not allowed. Is it a web page and not the download?");
        }
        try {
            document.scan(factory.createXMLStreamReader(new StringReader(text.stripLeading())));
        } catch (XMLStreamException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw new InputException(fileName + " is not sound XML" + where + ": "
                    + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return document.finish();
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                TextLimits.require(fileName, ++depth, TextLimits.NESTING, "levels of nesting");
                if (depth == 1 && !xml.getLocalName().endsWith("_MarketDocument")) {
                    throw new InputException(fileName + " is XML, but no market document of ENTSO-E: its root is "
                            + Wording.quote(xml.getLocalName()) + ".");
                }
                if (xml.getLocalName().equals("TimeSeries")) {
                    texts.clear();
                }
                text.setLength(0);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                close(
                        xml.getLocalName(),
                        Typography.clean(text.toString()),
                        xml.getLocation().getLineNumber());
                text.setLength(0);
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
    }

    private void close(String element, String text, int line) throws InputException {
        switch (element) {
            case "Point" -> {
                String position = text("position");
                if (!position.matches("0*[1-9]\\d{0,6}")) {
                    throw fault(line, "a point whose position is " + Wording.quote(position));
                }
                TextLimits.require(fileName, points.size(), TextLimits.ROWS, "rows");
                points.add(new Point(Integer.parseInt(position), text("value"), line));
                texts.remove("position");
                texts.remove("value");
            }
            case "Period" -> period(line);
            case "price.amount", "quantity" -> {
                valueName = element.replace(".amount", "");
                texts.put("value", text);
            }
            default -> {
                TextLimits.require(fileName, texts.size(), TextLimits.COLUMNS, "kinds of element");
                texts.put(element, text);
            }
        }
    }

    // Curve type A03 leaves out a point that repeats the one before.
    private void period(int line) throws InputException {
        Instant start;
        Duration step;
        long count;
        try {
            start = OffsetDateTime.parse(text("start")).toInstant();
            step = Duration.parse(text("resolution"));
            count = Duration.between(start, OffsetDateTime.parse(text("end")).toInstant())
                    .dividedBy(step);
        } catch (DateTimeException | ArithmeticException e) {
            throw fault(
                    line,
                    "a period from " + Wording.quote(text("start")) + " to " + Wording.quote(text("end"))
                            + " in steps of " + Wording.quote(text("resolution")) + ", which cannot be read");
        }
        points.sort(Comparator.comparingInt(Point::position));
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            long next = i + 1 < points.size() ? points.get(i + 1).position : count + 1;
            long last = text("curveType").equals("A03") ? Math.max(point.position, next - 1) : point.position;
            if (point.position <= count && !step.isNegative()) {
                TextLimits.require(
                        fileName,
                        columns.get(0).size() + last - point.position,
                        TextLimits.CELLS / columns.size(),
                        "rows");
                for (long position = point.position; position <= Math.min(last, count); position++) {
                    row(start.plus(step.multipliedBy(position - 1)), step, point);
                }
            }
        }
        points.clear();
    }

    private void row(Instant from, Duration step, Point point) {
        String unit = valueName.equals("price")
                ? texts.getOrDefault("currency_Unit.name", "?") + "/"
                        + texts.getOrDefault("price_Measure_Unit.name", "?").replace("WH", "Wh")
                : text("quantity_Measure_Unit.name").replace("MAW", "MW");
        List<String> cells = List.of(
                from.toString(),
                from.plus(step).toString(),
                point.value,
                unit,
                "Sequence " + texts.getOrDefault(SEQUENCE, "1"),
                text("resolution"),
                text("in_Domain.mRID"));
        for (int c = 0; c < cells.size(); c++) {
            columns.get(c).add(cells.get(c), point.line);
        }
    }

    private String text(String element) {
        return texts.getOrDefault(element, "");
    }

    private InputException fault(int line, String what) {
        return new InputException(fileName + " has, at line " + line + ", " + what + ".");
    }

    private Sheet finish() throws InputException {
        if (columns.get(0).size() == 0) {
            throw new InputException(fileName + " holds no points."
                    + (text("text").isEmpty() ? "" : " It gives the reason " + Wording.quote(text("text")) + "."));
        }
        List<Field> fields = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            String name = HEADERS.get(c).replace("value", valueName);
            fields.add(new Field(name, List.of(name), columns.get(c), null));
        }
        return new Sheet(fileName, List.of(new Table(fields, Map.of(), false)), Map.of(), true, false);
    }
}
