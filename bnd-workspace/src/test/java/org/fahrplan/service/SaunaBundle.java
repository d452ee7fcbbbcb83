package org.fahrplan.service;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.NUMBER;

import jakarta.xml.bind.annotation.XmlAttribute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Band;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.DataSets;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Store;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;

/** A vendor's store and switch. No attribute and no data set of theirs has a name of ours. */
public final class SaunaBundle {
    static final String NAMESPACE = "urn:example:sauna";
    private static final Carrier HEAT = Carrier.heat(Carrier.MAIN);

    private SaunaBundle() {}

    static final class Fixed {}

    /** Holds 12 kWh. */
    public static final class Stones implements ComponentType<Fixed, Stones.Now> {
        static final class Now {
            @XmlAttribute
            @Param(quantity = ENERGY, state = true, meaning = Param.Meaning.LEVEL, doc = "At the start.")
            double charge;

            @XmlAttribute
            @Param(quantity = ENERGY, doc = "At the end.")
            double leave;

            Store store() {
                return new Store(
                                HEAT,
                                new Store.Config(0, 12, 0, 9, 9, 1, 1),
                                new Store.Situation(charge, leave, 0, 0),
                                true)
                        .named(new Store.Names("warmth", "cold", "glowing", "uptake", "release", "charge", "leave"));
            }
        }

        @Override
        public Element<Fixed, Now> element() {
            return new Element<>(new QName(NAMESPACE, "Stones"), "Hold heat.", Fixed.class, Now.class);
        }

        @Override
        public void model(Fixed config, Now now, SubModel model) {
            now.store().model(model);
        }

        @Override
        public void replay(Fixed config, Now now, Replay replay) {
            now.store().replay(replay);
        }

        @Override
        public void carryOver(Fixed config, Now now, Trace past) {
            now.charge = now.store().levelAfter(past);
        }

        @Override
        public List<Role> roles(Fixed config, Now now, Horizon horizon) {
            return List.of(new Role.Storage(now.store()));
        }
    }

    /** Turns 3 kW of electricity into heat, or is off. */
    public static final class Oven implements ComponentType<Fixed, Oven.Now> {
        private static final String GLOW = "glow";
        private static final Band BAND = new Band("rating", 3, "rating", 3);

        @DataSets(on = GLOW)
        static final class Now {
            @XmlAttribute
            @Param(state = true, meaning = Param.Meaning.SWITCH, doc = "Just before the start.")
            boolean lit;
        }

        @Override
        public Element<Fixed, Now> element() {
            return new Element<>(new QName(NAMESPACE, "Oven"), "Makes heat.", Fixed.class, Now.class);
        }

        @Override
        public void model(Fixed config, Now now, SubModel model) {
            Profile glow = model.binary(GLOW);
            model.reports(GLOW, NUMBER, glow);
            model.takes(Carrier.ELECTRICITY, glow.times(BAND.max()));
            model.gives(HEAT, glow.times(BAND.max()));
        }

        @Override
        public void replay(Fixed config, Now now, Replay replay) {
            Series power = replay.input(Carrier.ELECTRICITY);
            BAND.replay(replay, power, replay.read(GLOW, NUMBER));
            replay.takes(Carrier.ELECTRICITY, power);
            replay.gives(HEAT, power);
        }

        @Override
        public void carryOver(Fixed config, Now now, Trace past) {
            now.lit = past.last(GLOW, NUMBER) > 0.5;
        }

        @Override
        public List<Role> roles(Fixed config, Now now, Horizon horizon) {
            Role.Switched free = new Role.Switched(0, 0, OptionalInt.empty(), OptionalInt.empty(), now.lit, 0);
            return List.of(
                    new Role.Generator(HEAT, Role.Principle.RESISTANCE, BAND, Series.constant(1), -1, Map.of(), free));
        }
    }

    /** Packs them into a bundle. */
    static void write(Path file) throws IOException {
        String headers = """
Manifest-Version: 1.0
Bundle-ManifestVersion: 2
Bundle-SymbolicName: com.example.sauna
Service-Component: Stones.xml,Oven.xml
Import-Package: org.fahrplan.api.component,javax.xml.namespace,jakarta.xml.bind.annotation
""";
        Manifest manifest = new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8)));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Class<?> type : SaunaBundle.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new ZipEntry(name));
                try (InputStream content = type.getResourceAsStream("/" + name)) {
                    content.transferTo(jar);
                }
            }
            for (Class<?> type : List.of(Stones.class, Oven.class)) {
                jar.putNextEntry(new ZipEntry(type.getSimpleName() + ".xml"));
                jar.write("""
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0">
  <implementation class="%s"/>
  <service><provide interface="org.fahrplan.api.component.ComponentType"/></service>
</scr:component>
""".formatted(type.getName()).getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
