package org.fahrplan.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.documents.schema.Roots;
import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlDocument;
import org.fahrplan.documents.xml.XmlParser;
import org.jspecify.annotations.Nullable;

/** Reads a building from its two documents, and reports all their errors at once. For one use. */
public final class BuildingReader {
    private static final Set<String> OF_HORIZON = Set.of("nbsOfTimeUnits", "hoursPerTimeUnit", "start", "timeZone");

    private final Catalogue catalogue;
    private final SeriesReader seriesReader;
    private final Findings findings = new Findings();

    public BuildingReader(Catalogue catalogue, SeriesReader seriesReader) {
        this.catalogue = catalogue;
        this.seriesReader = seriesReader;
    }

    public BoundBuilding read(Documents documents) throws InputException {
        Place configuration = root(documents.configuration(), Roots.CONFIGURATION);
        Place situation = root(documents.situation(), Roots.SITUATION);
        Units units = configuration == null
                ? Units.STANDARD
                : UnitAttribute.inside(configuration.node().attributes(), Units.STANDARD);
        Units situationUnits = situation == null
                ? units
                : UnitAttribute.inside(situation.node().attributes(), units);
        Roots.Configuration plant = bind(configuration, Roots.Configuration.class, units);
        Roots.Situation now = bind(situation, Roots.Situation.class, units);
        Horizon horizon = situation == null ? null : horizon(situation);
        if (configuration == null || situation == null) {
            ComponentReader reader = new ComponentReader(catalogue, null, units, situationUnits);
            if (configuration != null) {
                reader.checkConfiguration(configuration.document(), findings);
            } else if (situation != null) {
                reader.checkSituation(situation.document(), findings);
            }
            throw findings.failure();
        }
        int components = configuration.document().root().children().size();
        if (horizon == null || !ModelSize.fits(situation, components, horizon)) {
            new ComponentReader(catalogue, null, units, situationUnits)
                    .read(configuration.document(), situation.document(), findings);
            throw findings.failure();
        }
        if (plant != null && now != null && !Spelling.composed(now.id).equals(Spelling.composed(plant.id))) {
            situation.warning("its id " + Spelling.quote(now.id) + " is not the configuration's, "
                    + Spelling.quote(plant.id) + ". Do the two files belong together?");
        }
        Path folder = documents.situation().toAbsolutePath().resolveSibling("");
        Optional<Path> scheduleFile =
                scheduleFile(situation, folder, now == null || documents.confined() ? null : now.fileNameHDF5);
        Set<Path> files = new LinkedHashSet<>(List.of(documents.configuration(), documents.situation()));
        List<Device<?, ?>> devices;
        StatedValues survey;
        try (SeriesReader.Reading reading = seriesReader.open(folder, documents.confined(), horizon, units)) {
            SeriesLoader loader = new SeriesLoader(reading, horizon, units);
            ComponentReader reader = new ComponentReader(catalogue, loader, units, situationUnits);
            devices = reader.read(configuration.document(), situation.document(), findings);
            survey = new StatedValues(devices, reader.binder(), loader);
            files.addAll(loader.files());
        }
        if (plant == null || now == null || findings.errorCount() > 0) {
            throw findings.failure();
        }
        SchemaCheck.validate(
                devices.stream()
                        .map(device -> device.kind().element())
                        .distinct()
                        .toList(),
                List.of(configuration.document(), situation.document()));
        Plausibility.warn(survey.stated(), horizon, units);
        return new BoundBuilding(
                plant.id,
                horizon,
                0,
                units,
                now.emissionPrice,
                devices,
                scheduleFile,
                files,
                survey.summaries(),
                findings.warnings());
    }

    private static <T> @Nullable T bind(@Nullable Place root, Class<T> type, Units units) {
        return root == null
                ? null
                : new Binder(null).bind(root, type, units, List.of()).orElse(null);
    }

    /** From its own attributes alone, so that no other error of the root keeps the series from being checked. */
    private static @Nullable Horizon horizon(Place situation) {
        Node root = situation.node();
        Map<String, String> attributes = new HashMap<>(root.attributes());
        attributes.keySet().retainAll(OF_HORIZON);
        attributes.put("id", "unused");
        Place quiet = new Place(
                situation.document(),
                new Node(root.name(), attributes, List.of(), "", root.line()),
                "",
                new Findings());
        Roots.Situation time = bind(quiet, Roots.Situation.class, Units.STANDARD);
        return time == null ? null : Horizons.of(situation, time).orElse(null);
    }

    /** The document's root without its children; null if there is none to read on from. */
    private @Nullable Place root(Path file, String expected) {
        XmlDocument document;
        try {
            document = XmlParser.parse(file, warning -> findings.warning(() -> warning));
        } catch (InputException e) {
            e.messages().forEach(findings::error);
            return null;
        }
        Node root = document.root();
        Node bare = new Node(root.name(), root.attributes(), List.of(), root.text(), root.line());
        Place place = new Place(document, bare, root.localName(), findings);
        if (!root.localName().equals(expected)) {
            place.error("the root must be <" + expected + ">. The configuration is named first, then the situation.");
            return null;
        }
        if (!root.name().getNamespaceURI().equals(Element.NAMESPACE)) {
            place.error("needs xmlns=\"" + Element.NAMESPACE + "\".");
            return null;
        }
        return place;
    }

    private static Optional<Path> scheduleFile(Place situation, Path folder, @Nullable String name) {
        try {
            return Optional.ofNullable(name).map(folder::resolve);
        } catch (InvalidPathException e) {
            situation.error("fileNameHDF5", "fileNameHDF5 is no valid file name: " + e.getReason() + ".");
            return Optional.empty();
        }
    }
}
