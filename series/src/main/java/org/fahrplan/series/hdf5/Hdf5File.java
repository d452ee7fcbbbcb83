package org.fahrplan.series.hdf5;

import io.jhdf.HdfFile;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Failures;
import org.fahrplan.series.values.SeriesFile;
import org.fahrplan.series.values.UnstampedSeries;

/** Series in HDF5 files. */
public final class Hdf5File {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    private Hdf5File() {}

    /** By the signature, which may follow a user block of 512 bytes, or a doubling of that. */
    public static boolean recognises(byte[] content) {
        for (int at = 0; at + SIGNATURE.length <= content.length; at = Math.max(512, 2 * at)) {
            if (beginsWithSignature(ByteBuffer.wrap(content, at, SIGNATURE.length))) {
                return true;
            }
        }
        return false;
    }

    /** Whether these bytes are the signature, or as much of it as they have room for. */
    static boolean beginsWithSignature(ByteBuffer bytes) {
        int length = Math.min(bytes.remaining(), SIGNATURE.length);
        return length > 2 && bytes.slice().limit(length).equals(ByteBuffer.wrap(SIGNATURE, 0, length));
    }

    public static SeriesFile open(String fileName, byte[] content) throws InputException {
        Hdf5Tree tree;
        try {
            // Opened by its path, the file would stay mapped, and leak a descriptor if it is damaged.
            tree = new Hdf5Tree(fileName, HdfFile.fromBytes(content));
        } catch (RuntimeException e) {
            throw unreadable(fileName, e);
        }
        return request -> {
            String path = request.element().dataSetPath;
            String place = path == null ? fileName : path + " in " + fileName;
            try {
                if (path == null) {
                    throw new InputException(fileName + " is an HDF5 file and needs a dataSetPath. " + tree.listing());
                }
                Optional<UnstampedSeries> pandas = Hdf5Pandas.read(tree.node(path), place, request.element().column);
                if (pandas.isEmpty() && request.element().column != null) {
                    throw new InputException(
                            place + " is no pandas DataFrame, and has no named columns. Remove column.");
                }
                return pandas.isPresent() ? pandas.get() : Hdf5Values.read(tree.dataSet(path), place);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                // A damaged file can make jhdf follow a cycle, or ask for an array of any size.
                throw unreadable(place, e);
            }
        };
    }

    public static InputException unreadable(String place, Throwable failure) {
        // jhdf opens no group that holds one of these two.
        String cause = Failures.cause(failure);
        if (cause.contains("Virtual storage") || cause.contains("External Data Files")) {
            return new InputException(place + " cannot be read: it is, or shares a group with, "
                    + (cause.contains("Virtual") ? "a virtual data set" : "a data set with external storage")
                    + ". Copy the values into a file of ordinary data sets.");
        }
        return new InputException(place + " cannot be read. The file is damaged or cut short, or uses a feature of HDF5"
                + " that is not supported (" + cause + ").");
    }
}
