package org.fahrplan.deployment;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Builds a vendor's bundle around {@link Gadget}. */
final class Vendor {
    private final Manifest manifest = new Manifest();
    private int price = 1;
    private int ranking;
    private String flaw = "none";
    private boolean immediate;

    Vendor(String name, String version) {
        header("Manifest-Version", "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", name);
        header("Bundle-Version", version);
        header("Bundle-Activator", Gadget.Activator.class.getName());
        header("Service-Component", "gadget.xml");
        header("Flaw", flaw);
        importing("javax.xml.namespace");
    }

    /** In ct per kWh. */
    Vendor price(int cents) {
        price = cents;
        return this;
    }

    Vendor ranking(int value) {
        ranking = value;
        return this;
    }

    /** As {@link Gadget#show} reads it. */
    Vendor flaw(String text) {
        flaw = text;
        return header("Flaw", text);
    }

    /** Its component is activated as the bundle starts. */
    Vendor immediate() {
        immediate = true;
        return this;
    }

    Vendor importing(String clause) {
        return header(
                "Import-Package",
                "org.fahrplan.api.component,org.osgi.framework,jakarta.xml.bind.annotation,"
                        + (clause.equals("javax.xml.namespace") ? "" : "javax.xml.namespace,") + clause);
    }

    Vendor header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    byte[] jar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Class<?> type :
                    List.of(Gadget.class, Gadget.Config.class, Gadget.Situation.class, Gadget.Activator.class)) {
                String file = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new ZipEntry(file));
                try (InputStream content = type.getResourceAsStream("/" + file)) {
                    content.transferTo(jar);
                }
            }
            jar.putNextEntry(new ZipEntry("gadget.xml"));
            jar.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="gadget" init="1" immediate="%s">
                      <implementation class="%s"/>
                      <property name="flaw" value="%s"/>
                      <property name="price" value="%s"/>
                      <property name="service.ranking" type="Integer" value="%s"/>
                      <service><provide interface="org.fahrplan.api.component.ComponentType"/></service>
                    </scr:component>
                    """.formatted(immediate, Gadget.class.getName(), flaw, price, ranking)
                    .getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
