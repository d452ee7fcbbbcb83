package org.fahrplan.documents;

import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.fahrplan.testtools.ScenarioFiles;

/** Reads documents with the bundled components. */
final class BundledReader {

    private BundledReader() {}

    static Building read(Documents documents, ComponentType<?, ?>... further) throws InputException {
        return new BuildingReader(Catalogue.of(BundledComponents.after(further), Guard.DEFAULT), new SeriesService())
                .read(documents);
    }

    static Building read(Scenario scenario, ComponentType<?, ?>... further) throws InputException {
        return read(ScenarioFiles.of(scenario), further);
    }
}
