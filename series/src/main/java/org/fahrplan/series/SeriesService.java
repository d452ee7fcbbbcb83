package org.fahrplan.series;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.series.values.SeriesFormat;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads series from their elements, and from files of every registered format. */
@Component
public final class SeriesService implements SeriesReader {
    private final List<SeriesFormat> formats = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.AT_LEAST_ONE, policy = ReferencePolicy.DYNAMIC)
    void addFormat(SeriesFormat format) {
        formats.add(format);
    }

    void removeFormat(SeriesFormat format) {
        formats.remove(format);
    }

    @Override
    public Reading open(Path folder, boolean confined, Units root) {
        return new SituationReading(new SeriesFiles(folder, confined, List.copyOf(formats)), root);
    }
}
