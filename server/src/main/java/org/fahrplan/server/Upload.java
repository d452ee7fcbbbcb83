package org.fahrplan.server;

import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.io.Confinement;

/** The parts of a submission, stored under the names that they came with. These are the two documents' names. */
record Upload(String configuration, String situation) {
    private static final List<String> DOCUMENTS = List.of("configuration", "situation");
    private static final String FORM =
            "Send multipart/form-data with the parts configuration, situation and any series.";
    private static final int MOST_PARTS = 256;
    private static final int LONGEST_NAME = 255;

    static Upload receive(HttpServletRequest request, int megabytes, Path draft) throws Refusal, IOException {
        long most = (long) megabytes << 20;
        Refusal tooLarge = new Refusal(
                413, "The request is larger than " + megabytes + " MB. The setting maxUploadMB raises that limit.");
        if (request.getContentLengthLong() > most) {
            throw tooLarge;
        }
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            throw new Refusal(400, FORM);
        }
        // The body goes to the disk first, which tells the client's faults from the disk's.
        Path body = Files.createDirectory(draft).resolve("body");
        if (copy(request.getInputStream(), body, most) > most) {
            throw tooLarge;
        }
        Upload upload;
        try (InputStream in = Files.newInputStream(body);
                MultiPartFormData.Parts parts = parse(in, type, draft)) {
            upload = store(parts, draft);
        }
        Files.delete(body);
        return upload;
    }

    /** Series lie beside the situation. */
    Documents documents(Path folder) {
        return new Documents(
                folder.resolve("configuration").resolve(configuration),
                folder.resolve("situation").resolve(situation),
                true);
    }

    private static long copy(InputStream in, Path file, long most) throws Refusal, IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 14];
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count = read(in, buffer); count >= 0 && size <= most; count = read(in, buffer)) {
                out.write(buffer, 0, count);
                size += count;
            }
        }
        return size;
    }

    private static int read(InputStream in, byte[] buffer) throws Refusal {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw new Refusal(400, "The request broke off.");
        }
    }

    private static MultiPartFormData.Parts parse(InputStream in, String type, Path draft) throws Refusal, IOException {
        MultiPartConfig config = new MultiPartConfig.Builder()
                .location(draft)
                .maxSize(-1)
                .maxPartSize(-1)
                .maxParts(MOST_PARTS)
                .maxMemoryPartSize(1 << 15)
                .useFilesForPartsWithoutFileName(true)
                .build();
        try {
            return MultiPartFormData.getParts(Content.Source.from(in), new Attributes.Mapped(), type, config);
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException disk && !(cause instanceof EOFException)) {
                    throw disk;
                }
            }
            throw new Refusal(400, "The form is malformed, or has more than " + MOST_PARTS + " parts. " + FORM);
        }
    }

    private static Upload store(Iterable<MultiPart.Part> parts, Path draft) throws Refusal, IOException {
        Map<String, String> documents = new HashMap<>();
        for (MultiPart.Part part : parts) {
            String role = String.valueOf(part.getName());
            String name = Objects.requireNonNullElse(part.getFileName(), "");
            if (DOCUMENTS.contains(role)) {
                String last = name.replaceFirst(".*[/\\\\]", "");
                name = last.isEmpty() ? role + ".xml" : last;
                if (documents.put(role, name) != null) {
                    throw new Refusal(400, "The part " + role + " is there twice.");
                }
                save(part, draft.resolve(role), name);
            } else if (!role.equals("series")) {
                throw new Refusal(400, "The part \"" + role + "\" is unknown. " + FORM);
            } else if (!name.isEmpty()) {
                save(part, draft.resolve("situation"), name);
            } else if (part.getLength() != 0) {
                throw new Refusal(400, "A part series has no file name. Give it the one that the situation uses.");
            }
        }
        return new Upload(required(documents, "configuration"), required(documents, "situation"));
    }

    private static String required(Map<String, String> documents, String role) throws Refusal {
        String name = documents.get(role);
        if (name == null) {
            throw new Refusal(400, "The part " + role + " is missing. " + FORM);
        }
        return name;
    }

    private static void save(MultiPart.Part part, Path folder, String name) throws Refusal, IOException {
        Path file =
                name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME ? null : Confinement.within(folder, name);
        if (file == null) {
            throw new Refusal(
                    400, "\"" + name + "\" cannot be a file's name here. Use a short, relative one without \"..\".");
        }
        for (Path above = file; above != null && !above.equals(folder); above = above.getParent()) {
            if (Files.isRegularFile(above) || Files.exists(file)) {
                throw new Refusal(400, "Two files are called \"" + folder.relativize(above) + "\".");
            }
        }
        Files.createDirectories(file.resolveSibling(""));
        part.writeTo(file);
    }
}
