package org.fahrplan.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.bind.Binder;
import org.fahrplan.building.bind.Findings;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.building.state.State;

/** Reads a definition and binds it as its situation says, with the series files that lie beside it. */
public record BuildingReader(Catalogue catalogue, SeriesReader seriesReader) {
    /** Reports the errors of both steps at once. */
    public BoundBuilding read(Documents documents) throws InputException {
        Findings findings = new Findings();
        Definition definition = new DefinitionReader(catalogue, findings).draft(documents);
        Definition.Situation situation = definition.situation();
        Path folder = documents.situation().toAbsolutePath().resolveSibling("");
        Optional<Path> scheduleFile = Optional.empty();
        try {
            scheduleFile = Optional.ofNullable(documents.confined() ? null : situation.scheduleFile())
                    .map(folder::resolve);
        } catch (InvalidPathException e) {
            findings.error(
                    situation.place().at("fileNameHDF5"), "fileNameHDF5 is no valid file name: " + e.getReason() + ".");
        }
        SeriesSource series = seriesReader.open(folder, documents.confined(), definition.units());
        return Binder.bind(definition, catalogue, situation.horizon(), series, State.EMPTY, findings)
                .readFrom(documents, scheduleFile);
    }
}
