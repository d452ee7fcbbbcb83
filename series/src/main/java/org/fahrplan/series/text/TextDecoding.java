package org.fahrplan.series.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into characters. */
public final class TextDecoding {
    private static final int HEAD = 1024;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private TextDecoding() {}

    /** Whether the file begins like text. */
    public static boolean isText(byte[] content) {
        String head = new String(
                content,
                0,
                Math.min(HEAD, content.length),
                Objects.requireNonNullElse(wide(content), StandardCharsets.ISO_8859_1));
        return head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() * 50 <= head.length();
    }

    /** Unicode marks itself, so {@code encoding} counts only for bytes that are not Unicode. */
    static String decode(byte[] content, @Nullable String encoding) throws InputException {
        Charset named = encoding == null ? null : charset(encoding);
        Charset wide = wide(content);
        String text = wide == null ? narrow(content, named) : new String(content, wide);
        // Joined files have a byte-order mark in the middle, and DOS ends a file with a mark of its own.
        return text.replace("\ufeff", "").replace("\u001a", "");
    }

    private static Charset charset(String name) throws InputException {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException("encoding is " + Wording.quote(name)
                    + ", which is unknown. Use a name such as windows-1250 or ISO-8859-15.");
        }
    }

    // Without a byte-order mark, digits and separators still show as every other byte being zero.
    private static @Nullable Charset wide(byte[] content) {
        if (content.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(content).getInt();
        if (first == 0xfffe0000 || first == 0xfeff) {
            return Charset.forName("UTF-32");
        }
        if (first >>> 16 == 0xfffe || first >>> 16 == 0xfeff) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(HEAD, content.length);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 4 <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    // Byte by byte, so that one stray byte does not spoil the signs of an otherwise sound UTF-8 file.
    private static String narrow(byte[] content, @Nullable Charset named) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(content.length);
        while (utf8.decode(in, out, true).isError()) {
            if (named != null) {
                return new String(content, named);
            }
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }
}
