package org.fahrplan.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Confinement;
import org.fahrplan.series.hdf5.Hdf5File;
import org.fahrplan.series.input.FileContent;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.text.TextDecoding;
import org.fahrplan.series.text.TextFile;
import org.fahrplan.series.values.SeriesFile;

/** Finds the series files of one situation, and opens each once. */
final class SeriesFiles {

    /** Parsed text takes up to this many times its file's size. */
    private static final int TEXT_WEIGHT = 8;

    private final Path folder;
    private final boolean confined;
    private final Map<Path, Open> open = new LinkedHashMap<>();

    private record Open(SeriesFile contents, long weight) {}

    SeriesFiles(Path folder, boolean confined) {
        this.folder = folder;
        this.confined = confined;
    }

    /** The file of this name, or else the only one whose name differs in letter case alone. */
    Path find(String name, List<String> warnings) throws InputException {
        if (name.isBlank()) {
            throw new InputException("fileName is empty.");
        }
        if (confined && Confinement.within(folder, name) == null) {
            throw outside(name);
        }
        Path wanted;
        try {
            wanted = folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException(Wording.quote(name) + " is no file name on this system: " + e.getReason() + ".");
        }
        if (Files.exists(wanted)) {
            return wanted;
        }
        List<Path> similar = ignoringCase(wanted.toAbsolutePath());
        if (confined && (similar.size() != 1 || Confinement.within(folder, relative(similar.get(0))) == null)) {
            throw outside(name);
        }
        if (similar.isEmpty()) {
            throw new InputException("There is no file " + wanted + ".");
        }
        if (similar.size() > 1) {
            throw new InputException("There is no file " + wanted + ", and several differ from it only in letter case: "
                    + similar.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".");
        }
        Path found = similar.get(0);
        warnings.add("There is no file \"" + name + "\"; using \"" + relative(found)
                + "\", which differs only in letter case.");
        return found;
    }

    private String relative(Path file) {
        return folder.toAbsolutePath().relativize(file).toString();
    }

    /** The same whether or not there is such a file elsewhere. */
    private static InputException outside(String name) {
        return new InputException("There is no file " + name + " among those that came with the documents."
                + " Send it as a series under that name, which must be relative and without \"..\".");
    }

    private static List<Path> ignoringCase(Path path) {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path)) {
            return List.of(path);
        }
        String name = String.valueOf(path.getFileName());
        List<Path> found = new ArrayList<>();
        for (Path candidate : ignoringCase(parent)) {
            found.addAll(childrenCalled(name, candidate));
        }
        return found;
    }

    private static List<Path> childrenCalled(String name, Path parent) {
        try (Stream<Path> children = Files.list(parent)) {
            return children.filter(child -> name.equalsIgnoreCase(String.valueOf(child.getFileName())))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    SeriesFile open(Path file) throws InputException {
        Path key = file.toAbsolutePath();
        Open known = open.remove(key);
        if (known == null) {
            String name = String.valueOf(file.getFileName());
            byte[] content = FileContent.of(file);
            boolean text = isText(name, content);
            long weight = (long) content.length * (text ? TEXT_WEIGHT : 1);
            makeRoom(weight);
            known = new Open(text ? new TextFile(name, content) : Hdf5File.open(name, content), weight);
        }
        open.put(key, known);
        return known.contents;
    }

    // Only files far larger than any in real use push others out, the longest unused first.
    private void makeRoom(long weight) {
        long total = weight + open.values().stream().mapToLong(Open::weight).sum();
        Iterator<Open> oldest = open.values().iterator();
        while (total > (long) FileContent.MAX_MEGABYTES << 20 && oldest.hasNext()) {
            total -= oldest.next().weight;
            oldest.remove();
        }
    }

    /** A file is told by its content. It is text or HDF5, or else refused. */
    private static boolean isText(String name, byte[] content) throws InputException {
        if (content.length == 0) {
            throw new InputException(name + " is empty.");
        }
        String magic = new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1);
        if (magic.equals("PK\3\4") || magic.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(name + " is a workbook or an archive. Save or unpack its table as CSV.");
        }
        if (Hdf5File.recognises(content)) {
            return false;
        }
        if (TextDecoding.isText(content)) {
            return true;
        }
        throw new InputException(
                name + " is in none of the formats that series are read from: CSV, JSON, ENTSO-E XML, HDF5.");
    }
}
