package org.fahrplan.launcher;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What tells one content of a file from the next, without reading it. */
record FileStamp(Map<String, Object> attributes) {
    /** Where there is a change time, it gives away even a copy that keeps the size and the modification time. */
    static FileStamp of(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return new FileStamp(Files.readAttributes(file, unix ? "unix:size,ctime,ino" : "size,lastModifiedTime"));
        } catch (IOException e) {
            return new FileStamp(Map.of());
        }
    }

    /** Those of a folder's jars. Hidden files are what copying tools write before they rename. */
    static SortedMap<Path, FileStamp> ofJars(Path folder) throws IOException {
        SortedMap<Path, FileStamp> stamps = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            files.forEach(file -> stamps.put(file, of(file)));
        } catch (NoSuchFileException e) {
            stamps.clear();
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        return stamps;
    }
}
