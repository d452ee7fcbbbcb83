package org.fahrplan.documents.schema;

import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.PRICE_PER_KILOGRAM;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Param;
import org.jspecify.annotations.Nullable;

/** The XML types of the two documents' roots. */
public final class Roots {
    public static final String CONFIGURATION = "BuildingConfiguration";
    public static final String SITUATION = "BuildingSituation";

    private Roots() {}

    /** The configuration's root. */
    public static final class Configuration {
        @XmlAttribute(required = true)
        @Param(doc = "The building's name.")
        public String id = "";
    }

    /** The situation's root. */
    public static final class Situation {
        @XmlAttribute(required = true)
        @Param(doc = "The building's name, as in the configuration.")
        public String id = "";

        @XmlAttribute(required = true)
        @Param(quantity = NUMBER, range = Param.Range.POSITIVE, doc = "The number of time units.")
        public int nbsOfTimeUnits;

        @XmlAttribute(required = true)
        @Param(quantity = HOURS, range = Param.Range.POSITIVE, doc = "The real length of a time unit.")
        public double hoursPerTimeUnit;

        @XmlAttribute(required = true)
        @Param(doc = "When the first unit begins, in ISO 8601, with or without an offset.")
        public String start = "";

        @XmlAttribute
        @Param(doc = "The zone of clock times, by its IANA name, such as Europe/Berlin.")
        public @Nullable String timeZone;

        @XmlAttribute
        @Param(doc = "Where the schedule is written, relative to this file.")
        public @Nullable String fileNameHDF5;

        @XmlAttribute
        @Param(quantity = PRICE_PER_KILOGRAM, doc = "The price of CO2.")
        public double emissionPrice;
    }
}
