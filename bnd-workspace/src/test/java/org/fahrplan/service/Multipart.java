package org.fahrplan.service;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** A submission's parts. */
record Multipart(String text) {
    static final String BOUNDARY = "between-the-parts";
    static final Path ROOT = Path.of(System.getProperty("fahrplan.root"));
    static final Path CABIN = ROOT.resolve("bnd-workspace/src/main/building");
    static final String PRICES = "<ElectricEnergyPrice>30 10 40 5</ElectricEnergyPrice>";

    /** The smallest building, which costs 80 ct, with one text replaced in both documents. */
    static Multipart cabin(String from, String to) throws IOException {
        return of(CABIN, text -> text.replace(from, to));
    }

    static Multipart cabin() throws IOException {
        return of(CABIN, text -> text);
    }

    /** The cabin, at a cost of 80 + 2 n ct. */
    static Multipart numbered(int n) throws IOException {
        return cabin(">30 10 ", ">" + (30 + n) + " 10 ");
    }

    static Multipart of(Path folder, UnaryOperator<String> edit) throws IOException {
        return new Multipart("")
                .with("configuration", "plant.xml", edit.apply(Files.readString(folder.resolve("configuration.xml"))))
                .with("situation", "today.xml", edit.apply(Files.readString(folder.resolve("situation.xml"))));
    }

    Multipart with(String part, String file, String content) {
        return new Multipart(text + "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + part
                + "\"; filename=\"" + file + "\"\r\n\r\n" + content + "\r\n");
    }

    byte[] bytes() {
        return (text + "--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8);
    }
}
