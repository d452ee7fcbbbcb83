package org.fahrplan.series.values;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;

/** An open file that holds series. It lives in memory, and needs no closing. */
public interface SeriesFile {
    /** The values that a series element points to. */
    RawSeries column(SeriesRequest request) throws InputException;
}
