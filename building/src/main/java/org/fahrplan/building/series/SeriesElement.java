package org.fahrplan.building.series;

import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.form.UnitAttribute;
import org.jspecify.annotations.Nullable;

/** The XML type of every series element. Inline values are the element's text. */
public final class SeriesElement {
    @XmlAttribute
    @Param(quantity = NUMBER, range = Param.Range.ANY, doc = "A constant.")
    @Nullable
    Double value;

    @XmlAttribute
    @Param(doc = "The file that holds the values, relative to the XML file.")
    @Nullable
    String fileName;

    @XmlAttribute
    @Param(doc = "The data set in an HDF5 file.")
    @Nullable
    String dataSetPath;

    @XmlAttribute
    @Param(doc = "The beginning of a column's header, in any letter case, in a CSV, JSON or XML file.")
    @Nullable
    String column;

    @XmlAttribute
    @Param(doc = "The zone of time stamps with no offset, if the file states none. If absent, the situation's.")
    @Nullable
    String timeZone;

    @XmlAttribute
    @Param(doc = "What a time stamp marks: the start or the end of its interval, or an instant.")
    @Nullable
    String stampsAt;

    @XmlAttribute
    @Param(doc = "DMY, MDY or YMD, where a file's dates leave it open.")
    @Nullable
    String dateOrder;

    @XmlAttribute
    @Param(doc = "A point or a comma, where a file's numbers leave it open.")
    @Nullable
    String decimalSeparator;

    @XmlAttribute
    @Param(doc = "The code page of a text file that is not Unicode. If absent, windows-1252.")
    @Nullable
    String encoding;

    @XmlAttribute
    @Param(doc = "How missing values are filled: previous or linear. If absent, they are an error.")
    @Nullable
    String fillGaps;

    @XmlAttribute
    @Param(quantity = NUMBER, doc = "How many values to skip, in a series without time stamps.")
    @Nullable
    Integer offset;

    @XmlAttribute
    @Param(quantity = HOURS, range = Param.Range.POSITIVE, doc = "How long each value lasts. If absent, one time unit.")
    @Nullable
    Double hoursPerValue;

    @XmlAttribute
    @Param(
            quantity = NUMBER,
            range = Param.Range.ANY,
            doc = "Each value is multiplied by this, after conversion to the root's units.")
    double scale = 1;

    @XmlAttribute
    @Param(quantity = NUMBER, range = Param.Range.ANY, doc = "Then this is added, in the root's units.")
    double add;

    /** What to ask a {@link SeriesSource} for. */
    public SeriesReader.Source source(
            String name, Horizon stated, ElementValues element, Quantity quantity, Units inherited) {
        String unit = UnitAttribute.stated(element.unitAttributes(), quantity).orElse(null);
        return new SeriesReader.Source(
                name,
                stated,
                quantity,
                unit,
                inherited,
                element.text(),
                value,
                fileName,
                dataSetPath,
                offset,
                hoursPerValue,
                scale,
                add,
                column,
                timeZone,
                fillGaps,
                new SeriesReader.Notation(encoding, decimalSeparator, dateOrder, stampsAt));
    }
}
