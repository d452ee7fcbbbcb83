package org.fahrplan.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.bind.Findings;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.form.Value;
import org.fahrplan.documents.schema.Roots;
import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlParser;
import org.jspecify.annotations.Nullable;

/** Reads a definition from its two documents, and reports all their errors at once. It opens no series file. */
public final class DefinitionReader {
    private final Catalogue catalogue;
    private final Findings findings;

    DefinitionReader(Catalogue catalogue, Findings findings) {
        this.catalogue = catalogue;
        this.findings = findings;
    }

    public static Definition read(Documents documents, Catalogue catalogue) throws InputException {
        Findings findings = new Findings();
        Definition definition = new DefinitionReader(catalogue, findings).draft(documents);
        if (findings.errorCount() > 0) {
            throw findings.failure();
        }
        return definition;
    }

    /** The definition without whatever is wrong in it. It fails only if too little is left to look for further errors. */
    Definition draft(Documents documents) throws InputException {
        PlacedNode configuration = root(documents.configuration(), Roots.CONFIGURATION);
        PlacedNode situation = root(documents.situation(), Roots.SITUATION);
        Units units = configuration == null
                ? Units.STANDARD
                : UnitAttribute.inside(configuration.node().attributes(), Units.STANDARD);
        Units situationUnits = situation == null
                ? units
                : UnitAttribute.inside(situation.node().attributes(), units);
        Map<String, Value> plant = attributes(configuration, Roots.Configuration.class, units);
        Map<String, Value> now = attributes(situation, Roots.Situation.class, units);
        Horizon horizon = situation == null ? null : Horizons.of(situation, now).orElse(null);
        ComponentReader reader =
                new ComponentReader(catalogue, configuration == null ? null : horizon, units, situationUnits);
        if (configuration == null || situation == null) {
            PlacedNode only = configuration != null ? configuration : situation;
            if (only != null) {
                reader.checkAlone(only.node(), configuration != null, findings);
            }
            throw findings.failure();
        }
        List<Definition.Component> components = reader.read(configuration.node(), situation.node(), findings);
        if (horizon == null) {
            throw findings.failure();
        }
        String id = text(plant, "id").orElse("");
        text(now, "id")
                .filter(other -> !Spelling.composed(other).equals(Spelling.composed(id)))
                .ifPresent(other -> findings.warning(
                        situation.place(),
                        "its id " + Spelling.quote(other) + " is not the configuration's, " + Spelling.quote(id)
                                + ". Do the two files belong together?"));

        double emissionPrice = now.get("emissionPrice") instanceof Value.Amount price ? price.amount() : 0;
        return new Definition(
                id,
                units,
                new Definition.Situation(
                        situation.place(),
                        horizon,
                        situationUnits,
                        emissionPrice,
                        text(now, "fileNameHDF5").orElse(null)),
                components,
                findings.warnings());
    }

    static Optional<String> text(Map<String, Value> attributes, String name) {
        return attributes.get(name) instanceof Value.Text text ? Optional.of(text.text()) : Optional.empty();
    }

    /** Those of a root's attributes that are right. */
    private static Map<String, Value> attributes(@Nullable PlacedNode root, Class<?> type, Units units) {
        return root == null
                ? Map.of()
                : new ElementReader(null)
                        .read(
                                root.with(root.node().with(root.node().attributes(), List.of())),
                                Form.of(type),
                                units,
                                List.of())
                        .attributes();
    }

    /** Null if there is none to read on from. */
    private @Nullable PlacedNode root(Path file, String expected) {
        Node root;
        try {
            root = XmlParser.parse(file, findings::warning);
        } catch (InputException e) {
            e.messages().forEach(findings::error);
            return null;
        }
        PlacedNode place = new PlacedNode(root, root.localName(), findings);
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
}
