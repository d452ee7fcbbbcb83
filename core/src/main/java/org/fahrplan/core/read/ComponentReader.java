package org.fahrplan.core.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.core.model.Catalogue;
import org.fahrplan.core.model.Device;
import org.fahrplan.core.model.Kind;
import org.fahrplan.core.xml.Node;
import org.fahrplan.core.xml.XmlDocument;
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

    /** The components that are free of errors, in the order of their ids. */
    List<Device<?, ?>> read(XmlDocument configuration, XmlDocument situation, Findings findings) throws InputException {
        SortedMap<String, Place> configured = ComponentIndex.of(configuration, findings);
        SortedMap<String, Place> situated = ComponentIndex.of(situation, findings);
        Set<String> meant = new HashSet<>();
        situated.forEach((id, place) -> {
            if (!configured.containsKey(id)) {
                List<String> free = configured.keySet().stream()
                        .filter(other -> !situated.containsKey(other))
                        .toList();
                Optional<String> near = Spelling.nearest(id, free);
                near.ifPresent(meant::add);
                place.error(
                        "id",
                        configuration.file().getFileName() + " has no component with this id. "
                                + near.map(other -> "Did you mean \"" + other + "\"?")
                                        .orElse("Its ids are: " + String.join(", ", configured.keySet()) + "."));
            }
        });
        List<Device<?, ?>> devices = new ArrayList<>();
        configured.forEach((id, place) -> {
            Kind<?, ?> kind = catalogue.kinds().get(place.node().name());
            Place now = situated.get(id);
            if (kind == null) {
                place.error(unknown(place.node().name()));
            } else if (now != null && !now.node().name().equals(place.node().name())) {
                now.error("is a " + place.node().name().getLocalPart() + " at " + configuration.place(place.node())
                        + ". Both documents must use the same element, in the same namespace.");
            } else if (!meant.contains(id)) {
                if (!kind.rivals().isEmpty()) {
                    place.warning("the bundle " + kind.origin() + " is used for this element, ahead of "
                            + kind.rivals().stream().map(Object::toString).collect(Collectors.joining(" and ")) + ".");
                }
                Place stated = now != null ? now : absent(place, situation);
                kind.call(id, () -> read(kind, id, place, stated)).ifPresent(devices::add);
            }
        });
        return devices;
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

    private <C, S> Optional<Device<?, ?>> read(Kind<C, S> kind, String id, Place configured, Place situated) {
        Optional<C> config = binder.bind(configured, kind.element().configuration(), configurationUnits, ID);
        Optional<S> now = binder.bind(situated, kind.element().situation(), situationUnits, ID);
        if (config.isEmpty() || now.isEmpty() || horizon == null) {
            return Optional.empty();
        }
        kind.type().review(config.get(), now.get(), new PlacedReview(horizon, configurationUnits, binder, situated));
        return Optional.of(new Device<>(id, kind, config.get(), now.get()));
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
            return units.format(value, quantity);
        }
    }
}
