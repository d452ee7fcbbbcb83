package org.fahrplan.series.input;

import java.text.Normalizer;

/** Undoes the typography of spreadsheets and web pages. */
public final class Typography {
    private Typography() {}

    /** A cell without the spaces around it, with plain digits, brackets, spaces and minus signs. */
    public static String clean(String cell) {
        if (cell.length() > TextLimits.LINE_LENGTH || cell.chars().allMatch(c -> c < 0x80)) {
            return cell.strip();
        }
        return Normalizer.normalize(cell.replace('\u00ba', '°'), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2014', '-')
                .replace("\u200b", "")
                .strip();
    }
}
