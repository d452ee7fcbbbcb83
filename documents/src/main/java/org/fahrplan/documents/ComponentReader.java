package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlDocument;
import org.jspecify.annotations.Nullable;

/** Reads the components of one building, each from its elements in the two documents. */
final class ComponentReader {
    private static final List<String> ID = List.of("id");

    private final Catalogue catalogue;
    private final Binder binder;
    private final Units configurationUnits;
    private final Units situationUnits;
    private final @Nullable Horizon horizon;

    ComponentReader(
            Catalogue catalogue, @Nullable SeriesLoader loader, Units configurationUnits, Units situationUnits) {
        this.catalogue = catalogue;
        this.binder = new Binder(loader);
        this.configurationUnits = configurationUnits;
        this.situationUnits = situationUnits;
        this.horizon = loader == null ? null : loader.horizon();
    }

    Binder binder() {
        return binder;
    }

    /** The components that are free of errors, in the order of their ids. */
    List<Device<?, ?>> read(XmlDocument configuration, XmlDocument situation, Findings findings) throws InputException {
        SortedMap<String, Place> configured = ComponentIndex.of(configuration, findings, place -> check(place, true));
        SortedMap<String, Place> situated = ComponentIndex.of(situation, findings, place -> check(place, false));
        pairStrays(configuration, configured, situated);
        List<Device<?, ?>> devices = new ArrayList<>();
        configured.forEach((key, place) -> {
            String id = place.node().attributes().getOrDefault("id", key);
            ComponentKind<?, ?> kind = catalogue.kinds().get(place.node().name());
            Place now = situated.get(key);
            if (now != null && !now.node().name().equals(place.node().name())) {
                if (kind != null) {
                    now.error("is a " + place.node().name().getLocalPart() + " at "
                            + (findings.isFull() ? "" : configuration.place(place.node()))
                            + ". Both documents must use the same element, in the same namespace.");
                }
                check(place, true);
                check(now, false);
            } else if (kind == null) {
                place.error(unknown(place.node().name()));
            } else {
                if (!kind.rivals().isEmpty()) {
                    place.warning("the bundle " + kind.origin() + " is used for this element, ahead of "
                            + kind.rivals().stream().map(Object::toString).collect(Collectors.joining(" and ")) + ".");
                }
                Place stated = now != null ? now : absent(place, situation);
                kind.bind(id, () -> read(kind, id, place, stated)).ifPresent(devices::add);
            }
        });
        if (findings.errorCount() == 0) {
            Circuits.review(devices, binder);
        }
        return devices;
    }

    /** Reports what can be found without the situation. */
    void checkConfiguration(XmlDocument document, Findings findings) throws InputException {
        ComponentIndex.of(document, findings, place -> check(place, true))
                .values()
                .forEach(place -> check(place, true));
    }

    /** Reports what can be found without the configuration. */
    void checkSituation(XmlDocument document, Findings findings) throws InputException {
        ComponentIndex.of(document, findings, place -> check(place, false))
                .values()
                .forEach(place -> check(place, false));
    }

    /** Reports ids that only the situation has. One that looks misspelt is then read as what it seems to mean. */
    private void pairStrays(XmlDocument configuration, Map<String, Place> configured, Map<String, Place> situated) {
        Set<String> free = new TreeSet<>(configured.keySet());
        free.removeAll(situated.keySet());
        new TreeMap<>(situated).forEach((id, place) -> {
            if (!configured.containsKey(id)) {
                Optional<String> near = place.findings().isFull() ? Optional.empty() : Spelling.nearest(id, free);
                place.error(
                        "id",
                        configuration.file().getFileName() + " has no component with this id. "
                                + near.map(other -> "Did you mean \"" + other + "\"?")
                                        .orElseGet(() -> "Its ids are: " + Spelling.list(configured.keySet())));
                if (near.isPresent()) {
                    free.remove(near.get());
                    situated.put(near.get(), place);
                } else {
                    check(place, false);
                }
            }
        });
    }

    /** Reports the errors within an element that has no partner in the other document. */
    private void check(Place place, boolean configured) {
        ComponentKind<?, ?> kind = catalogue.kinds().get(place.node().name());
        if (kind == null) {
            place.error(unknown(place.node().name()));
        } else {
            kind.bind(
                    place.node().attributes().getOrDefault("id", ""),
                    () -> configured
                            ? config(kind, place).isPresent()
                            : situation(kind, place).isPresent());
        }
    }

    /** An empty element stands in for a component that the situation leaves out. */
    private static Place absent(Place configured, XmlDocument situation) {
        Node empty = new Node(
                configured.node().name(),
                Map.of(),
                List.of(),
                "",
                situation.root().line());
        return new Place(situation, empty, configured.subject() + " (missing from this file)", configured.findings());
    }

    private String unknown(QName name) {
        Set<String> known = new TreeSet<>();
        for (QName other : catalogue.kinds().keySet()) {
            if (other.getLocalPart().equals(name.getLocalPart())) {
                return "<" + name.getLocalPart() + "> must be in the namespace " + other.getNamespaceURI() + ".";
            }
            known.add(other.getLocalPart());
        }
        return "unknown element <" + name.getLocalPart() + ">: no installed bundle offers it. "
                + Spelling.nearest(name.getLocalPart(), known)
                        .map(near -> "Did you mean " + near + "? ")
                        .orElse("")
                + (known.isEmpty()
                        ? "No components are installed."
                        : "The known components are: " + String.join(", ", known) + ".")
                + catalogue.broken().stream().map(reason -> " " + reason).collect(Collectors.joining());
    }

    private <C> Optional<C> config(ComponentKind<C, ?> kind, Place place) {
        Class<C> type = kind.element().configuration();
        Place own = Misplaced.without(place, type, kind.element().situation(), "situation");
        return binder.bind(own, type, configurationUnits, ID);
    }

    private <S> Optional<S> situation(ComponentKind<?, S> kind, Place place) {
        Class<S> type = kind.element().situation();
        Place own = Misplaced.without(place, type, kind.element().configuration(), "configuration");
        return binder.bind(own, type, situationUnits, ID);
    }

    private <C, S> Optional<Device<?, ?>> read(ComponentKind<C, S> kind, String id, Place configured, Place situated) {
        int before = configured.findings().errorCount();
        Optional<C> config = config(kind, configured);
        Optional<S> now = situation(kind, situated);
        if (config.isEmpty()
                || now.isEmpty()
                || horizon == null
                || configured.findings().errorCount() > before) {
            return Optional.empty();
        }
        Device<C, S> device = new Device<>(id, kind, config.get(), now.get());
        device.review(new PlacedReview(horizon, configurationUnits, binder, situated));
        return Optional.of(device);
    }

    private record PlacedReview(Horizon horizon, Units units, Binder binder, Place fallback) implements Review {
        @Override
        public void error(Object where, String message) {
            binder.placeOf(where).orElse(fallback).error(message);
        }

        @Override
        public void warning(Object where, String message) {
            binder.placeOf(where).orElse(fallback).warning(message);
        }

        @Override
        public String format(double value, Quantity quantity) {
            return quantity == Quantity.TIME ? horizon.describe(value) : units.format(value, quantity);
        }
    }
}
