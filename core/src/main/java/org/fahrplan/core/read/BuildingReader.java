package org.fahrplan.core.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.SeriesReader;
import org.fahrplan.api.plan.Units;
import org.fahrplan.core.form.Roots;
import org.fahrplan.core.form.UnitAttribute;
import org.fahrplan.core.model.Catalogue;
import org.fahrplan.core.model.Device;
import org.fahrplan.core.model.Site;
import org.fahrplan.core.xml.Node;
import org.fahrplan.core.xml.XmlDocument;
import org.fahrplan.core.xml.XmlParser;
import org.jspecify.annotations.Nullable;

/** Reads a building from its two documents, and reports all their errors at once. For one use. */
public final class BuildingReader {
    private final Catalogue catalogue;
    private final SeriesReader seriesReader;
    private final Findings findings = new Findings();

    public BuildingReader(Catalogue catalogue, SeriesReader seriesReader) {
        this.catalogue = catalogue;
        this.seriesReader = seriesReader;
    }

    public Site read(Documents documents) throws InputException {
        Place configuration = root(documents.configuration(), Roots.CONFIGURATION);
        Place situation = root(documents.situation(), Roots.SITUATION);
        if (configuration == null || situation == null) {
            throw findings.failure();
        }
        Units units = UnitAttribute.inside(configuration.node(), Units.STANDARD);
        Units situationUnits = UnitAttribute.inside(situation.node(), units);
        Binder binder = new Binder(null);
        String id = binder.bind(configuration, Roots.Configuration.class, units, List.of())
                .map(root -> root.id)
                .orElse("");
        Roots.Situation now =
                binder.bind(situation, Roots.Situation.class, units, List.of()).orElse(null);
        Horizon horizon = now == null ? null : Horizons.of(situation, now).orElse(null);
        if (now == null || horizon == null) {
            new ComponentReader(catalogue, null, units, situationUnits)
                    .read(configuration.document(), situation.document(), findings);
            throw findings.failure();
        }
        if (!now.id.equals(id)) {
            situation.warning("its id " + Spelling.quote(now.id) + " is not the configuration's, " + Spelling.quote(id)
                    + ". Do the two files belong together?");
        }
        Path folder = documents.situation().toAbsolutePath().resolveSibling("");
        Optional<Path> scheduleFile = scheduleFile(situation, folder, now.fileNameHDF5);
        Set<Path> files = new LinkedHashSet<>(List.of(documents.configuration(), documents.situation()));
        List<Device<?, ?>> devices;
        try (SeriesReader.Reading reading = seriesReader.open(folder, horizon, units)) {
            SeriesLoader loader = new SeriesLoader(reading, horizon, units);
            devices = new ComponentReader(catalogue, loader, units, situationUnits)
                    .read(configuration.document(), situation.document(), findings);
            files.addAll(loader.files());
        }
        if (findings.errorCount() > 0) {
            throw findings.failure();
        }
        SchemaCheck.validate(
                devices.stream()
                        .map(device -> device.kind().element())
                        .distinct()
                        .toList(),
                List.of(configuration.document(), situation.document()));
        return new Site(id, horizon, units, now.emissionPrice, devices, scheduleFile, files, findings.warnings());
    }

    /** The document's root without its children; null if there is none to read on from. */
    private @Nullable Place root(Path file, String expected) {
        XmlDocument document;
        try {
            document = XmlParser.parse(file);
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
