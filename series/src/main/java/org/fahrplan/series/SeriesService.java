package org.fahrplan.series;

import java.nio.file.Path;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.building.series.SeriesSource;
import org.osgi.service.component.annotations.Component;

/** Reads series from their elements, and from HDF5 and text files. */
@Component
public final class SeriesService implements SeriesReader {
    @Override
    public SeriesSource open(Path folder, boolean confined, Units root) {
        return new SituationSeries(new SeriesFiles(folder, confined), root);
    }
}
