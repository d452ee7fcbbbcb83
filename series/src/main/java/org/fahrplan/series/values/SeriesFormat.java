package org.fahrplan.series.values;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesReader;

/** A kind of file that holds series. Each is a service of this bundle, and is chosen by a file's content. */
public interface SeriesFormat {
    /** What people call it. */
    String name();

    /** Whether a file with this content is of this kind, sound or not. */
    boolean recognises(byte[] content);

    /** Whether files of this kind mark themselves. Such formats are asked first. */
    default boolean hasSignature() {
        return true;
    }

    /**
     * Parses what all series of a file share.
     *
     * @param fileName what messages call the file
     */
    Contents open(String fileName, byte[] content) throws InputException;

    /** An open file. It lives in memory, and needs no closing. */
    interface Contents {
        /** The values that a series element points to. */
        Values column(SeriesReader.Source source) throws InputException;
    }
}
