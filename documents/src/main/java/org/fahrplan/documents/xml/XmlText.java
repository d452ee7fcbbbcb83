package org.fahrplan.documents.xml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;

/**
 * Decodes a document. Editors change the encoding and leave the declaration as it was, so what the bytes prove comes
 * before what is declared.
 */
final class XmlText {
    private static final int HEAD = 1024;
    private static final String EBCDIC_START = "4c6fa794";
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']\\s*([^\"'>]*?)\\s*[\"']");
    private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s++)(<\\?xml\\s[^>]*+>)");

    /** By a byte-order mark, or by where the zero bytes of the first character lie. The first match counts. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("efbbbf.*", "UTF-8"),
            Map.entry("fffe0000|..000000", "UTF-32LE"),
            Map.entry("0000feff|000000..", "UTF-32BE"),
            Map.entry("fffe.*|..00..00", "UTF-16LE"),
            Map.entry("feff.*|00..00..", "UTF-16BE"));

    private final String fileName;
    private final byte[] bytes;
    private final Consumer<String> warnings;

    private XmlText(String fileName, byte[] bytes, Consumer<String> warnings) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.warnings = warnings;
    }

    /** The text, ready for a parser, with every line where it was. */
    static String of(String fileName, byte[] bytes, Consumer<String> warnings) throws InputException {
        String text = new XmlText(fileName, bytes, warnings).decode();
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        // Old Windows tools end a file with Ctrl-Z, and some pad it with zeros.
        while (to > from && (text.charAt(to - 1) == 0x1a || text.charAt(to - 1) == 0)) {
            to--;
        }
        Matcher late = LATE_DECLARATION.matcher(text).region(from, to);
        return late.lookingAt()
                ? late.group(2) + late.group(1) + text.substring(late.end(), to)
                : text.substring(from, to);
    }

    private String decode() throws InputException {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        for (Map.Entry<String, String> mark : MARKS) {
            if (start.matches(mark.getKey())) {
                return strictly(Charset.forName(mark.getValue()));
            }
        }
        boolean ebcdic = start.equals(EBCDIC_START);
        Charset declared = declared(ebcdic ? named("IBM037") : StandardCharsets.ISO_8859_1);
        if (declared.name().contains("UTF-")) {
            return strictly(StandardCharsets.UTF_8);
        }
        // Letters of a code page next to never form valid UTF-8 by chance; those of East Asian encodings can.
        boolean codePage = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
        if (IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] < 0)
                && firstFault(StandardCharsets.UTF_8) < 0
                && (codePage || firstFault(declared) >= 0)) {
            warnings.accept(fileName + ":1: declares the encoding " + declared + ", but is written in UTF-8, and is"
                    + " read so. Write encoding=\"UTF-8\".");
            return strictly(StandardCharsets.UTF_8);
        }
        // What Windows calls Latin-1 has the euro sign and quotation marks in place of control characters.
        Charset windows = named("windows-1252");
        return strictly(declared.equals(StandardCharsets.ISO_8859_1) && firstFault(windows) < 0 ? windows : declared);
    }

    private Charset declared(Charset family) throws InputException {
        Matcher matcher = DECLARED.matcher(new String(bytes, 0, Math.min(HEAD, bytes.length), family));
        return matcher.lookingAt() ? named(matcher.group(1)) : StandardCharsets.UTF_8;
    }

    private Charset named(String name) throws InputException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(fileName + ":1: the encoding \"" + name
                    + "\" is unknown. Name the one that the file is saved in, such as UTF-8 or windows-1252.");
        }
    }

    private String strictly(Charset charset) throws InputException {
        int fault = firstFault(charset);
        if (fault < 0) {
            return new String(bytes, charset);
        }
        long line = (new String(bytes, 0, fault, charset) + ".").lines().count();
        throw new InputException(fileName + ":" + line + ": the byte 0x"
                + HexFormat.of().withUpperCase().toHexDigits(bytes[fault]) + " is not valid in " + charset
                + ". Save the file as UTF-8, or declare its real encoding in the first line, as in"
                + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>.");
    }

    /** The index of the first byte that this encoding does not allow, or -1. */
    private int firstFault(Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(HEAD);
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()) {
                return in.position();
            }
        }
        return -1;
    }
}
