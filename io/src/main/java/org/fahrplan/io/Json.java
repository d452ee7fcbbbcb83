package org.fahrplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Records, maps and lists as JSON, by Jackson jr, which starts in a fraction of databind's time. The text is pure ASCII,
 * and so the same in every locale. A number that is not finite is written as null.
 */
public final class Json {
    private Json() {}

    /** On one line. */
    public static String of(Object value) {
        return JacksonBinding.write(value, false, Double::toString);
    }

    /** On one line, with each finite {@code double} in a form of the caller's. */
    public static String of(Object value, DoubleFunction<String> numbers) {
        return JacksonBinding.write(value, false, numbers);
    }

    /** For a file that people may read. */
    public static String indented(Object value) {
        return JacksonBinding.write(value, true, Double::toString) + "\n";
    }

    /** One object with the fields of all these records and maps. A later field replaces an earlier one in its place. */
    public static Map<String, @Nullable Object> join(Object... parts) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Object part : parts) {
            Map<?, ?> own = part instanceof Map<?, ?> map ? map : JacksonBinding.fields((Record) part);
            own.forEach((name, value) -> fields.put(String.valueOf(name), value));
        }
        return fields;
    }

    /** A map with each value changed, in the same order. */
    public static <T, R> Map<String, R> each(Map<String, T> map, Function<T, R> change) {
        Map<String, R> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(value)));
        return changed;
    }

    /** What our own values leave empty is null for scripts. */
    public static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    /** Reads back an object that we have stored, whatever its fields. */
    public static Map<String, @Nullable Object> read(Path file) throws IOException {
        if (read(file, Object.class) instanceof Map<?, ?> fields) {
            return join(fields);
        }
        throw new IOException(file.getFileName() + " is damaged");
    }

    /**
     * Reads back a record that we have stored. Unknown fields are skipped. A missing one is null, 0 or false, unless the
     * record's constructor refuses that.
     */
    public static <T> T read(Path file, Class<T> type) throws IOException {
        byte[] content = Files.readAllBytes(file);
        try {
            return Objects.requireNonNull(JacksonBinding.JACKSON.beanFrom(type, content));
        } catch (IOException | RuntimeException e) {
            // No cause, since messages quote the deepest one, and Jackson's are not for users.
            IOException damaged = new IOException(file.getFileName() + " is damaged");
            damaged.addSuppressed(e);
            throw damaged;
        }
    }
}
