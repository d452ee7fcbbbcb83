package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.Series;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.series.SeriesSummary;

/** Every number and series that a building's documents state, with its place. */
final class StatedValues {
    /** The values of an attribute or a series, in standard units. */
    record Stated(String component, boolean configured, Place place, Parameter parameter, Series values) {
        boolean isSeries() {
            return parameter.kind() != Parameter.Kind.ATTRIBUTE;
        }
    }

    private final Binder binder;
    private final SeriesLoader loader;
    private final List<Stated> stated = new ArrayList<>();
    private final List<SeriesSummary> summaries = new ArrayList<>();

    StatedValues(List<Device<?, ?>> devices, Binder binder, SeriesLoader loader) {
        this.binder = binder;
        this.loader = loader;
        for (Device<?, ?> device : devices) {
            visit(device.id(), true, device.config());
            visit(device.id(), false, device.situation());
        }
    }

    List<Stated> stated() {
        return stated;
    }

    List<SeriesSummary> summaries() {
        return summaries;
    }

    private void visit(String id, boolean configured, Object owner) {
        Place place = binder.placeOf(owner).orElse(null);
        if (place == null) {
            return;
        }
        Form form = Form.of(owner.getClass());
        for (Parameter parameter : form.parameters()) {
            for (Object item : parameter.items(owner)) {
                if (parameter.kind() == Parameter.Kind.ROW) {
                    visit(id, configured, item);
                } else if (item instanceof Series series) {
                    binder.placeOf(series)
                            .ifPresent(own -> add(new Stated(id, configured, own, parameter, series), form));
                } else if (item instanceof Double number
                        && place.node().attributes().containsKey(parameter.name())) {
                    stated.add(new Stated(id, configured, place, parameter, Series.constant(number)));
                }
            }
        }
    }

    private void add(Stated series, Form owner) {
        stated.add(series);
        StringBuilder element = new StringBuilder(series.place.node().localName());
        if (series.parameter.kind() == Parameter.Kind.OWN_SERIES) {
            for (Parameter attribute : owner.attributes()) {
                String text = series.place.node().attributes().get(attribute.name());
                if (text != null) {
                    element.append(' ').append(attribute.name()).append('=').append(Spelling.quote(text));
                }
            }
        }
        int units = loader.horizon().units();
        summaries.add(new SeriesSummary(
                series.component,
                element.toString(),
                series.parameter.quantity(),
                loader.understanding(series.values),
                series.values.min(),
                series.values.sum(units) / units,
                series.values.max()));
    }
}
