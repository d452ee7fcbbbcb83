package org.fahrplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** The document: our script and style and the charting library, inlined. Its policy allows those and nothing else. */
final class ReportHtml {
    private static final List<String> SCRIPTS = List.of(
            "text.js",
            "clock.js",
            "palette.js",
            "view.js",
            "plot.js",
            "balance.js",
            "levels.js",
            "timeline.js",
            "tables.js",
            "page.js");

    private ReportHtml() {}

    /** The data is JSON with no {@code <} in it. It is the only way in for users' text. */
    static String around(String data) throws IOException {
        StringBuilder script = new StringBuilder("/* uPlot\n" + resource("uplot/LICENSE") + "*/\n")
                .append(resource("uplot/uPlot.iife.min.js"))
                .append("\n(() => {\n'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        script.append("})();\n");
        String style = resource("uplot/uPlot.min.css") + resource("page.css");
        return resource("page.html").formatted(hash(script.toString()), hash(style), style, data, script);
    }

    // Browsers hash a script after they have unified its line ends.
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportHtml.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
