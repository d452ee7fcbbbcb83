package org.fahrplan.building.series;

import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Param;
import org.jspecify.annotations.Nullable;

/** The attributes of every series element; what it leaves out is null. Inline values are the element's text. */
public final class SeriesElement {
    @XmlAttribute
    @Param(quantity = NUMBER, range = Param.Range.ANY, doc = "A constant.")
    public @Nullable Double value;

    @XmlAttribute
    @Param(doc = "The file that holds the values, relative to the XML file.")
    public @Nullable String fileName;

    @XmlAttribute
    @Param(doc = "The data set in an HDF5 file.")
    public @Nullable String dataSetPath;

    @XmlAttribute
    @Param(doc = "The beginning of a column's header, in any letter case, in a CSV, JSON or XML file.")
    public @Nullable String column;

    @XmlAttribute
    @Param(doc = "The zone of time stamps with no offset, if the file states none. If absent, the situation's.")
    public @Nullable String timeZone;

    @XmlAttribute
    @Param(doc = "What a time stamp marks: the start or the end of its interval, or an instant.")
    public @Nullable String stampsAt;

    @XmlAttribute
    @Param(doc = "DMY, MDY or YMD, where a file's dates leave it open.")
    public @Nullable String dateOrder;

    @XmlAttribute
    @Param(doc = "A point or a comma, where a file's numbers leave it open.")
    public @Nullable String decimalSeparator;

    @XmlAttribute
    @Param(doc = "The code page of a text file that is not Unicode. If absent, windows-1252.")
    public @Nullable String encoding;

    @XmlAttribute
    @Param(doc = "How missing values are filled: previous or linear. If absent, they are an error.")
    public @Nullable String fillGaps;

    @XmlAttribute
    @Param(quantity = NUMBER, doc = "How many values to skip, in a series without time stamps.")
    public @Nullable Integer offset;

    @XmlAttribute
    @Param(quantity = HOURS, range = Param.Range.POSITIVE, doc = "How long each value lasts. If absent, one time unit.")
    public @Nullable Double hoursPerValue;

    @XmlAttribute
    @Param(
            quantity = NUMBER,
            range = Param.Range.ANY,
            doc = "Each value is multiplied by this, after conversion to the root's units.")
    public double scale = 1;

    @XmlAttribute
    @Param(quantity = NUMBER, range = Param.Range.ANY, doc = "Then this is added, in the root's units.")
    public double add;
}
