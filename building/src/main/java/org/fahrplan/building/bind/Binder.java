package org.fahrplan.building.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.Device;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.building.state.State;

/** Makes a building from a definition: fetches its series, sets its state, and has each component review itself. */
public final class Binder {
    private final Definition definition;
    private final Horizon horizon;
    private final State state;
    private final Findings findings;
    private final SeriesLoader loader;
    private final ParameterBuilder parameters;

    private Binder(Definition definition, Horizon horizon, SeriesSource series, State state, Findings findings) {
        this.definition = definition;
        this.horizon = horizon;
        this.state = state;
        this.findings = findings;
        loader = new SeriesLoader(series, horizon, definition, findings);
        parameters = new ParameterBuilder(loader, horizon, findings);
    }

    /**
     * The building on a horizon, which need not be the one that the situation states.
     *
     * @param state at the horizon's start; what it leaves out is as the situation says
     * @throws InputException with all errors that were found
     */
    public static BoundBuilding bind(
            Definition definition, Catalogue catalogue, Horizon horizon, SeriesSource series, State state)
            throws InputException {
        return bind(definition, catalogue, horizon, series, state, new Findings());
    }

    /** The same for a definition whose own errors are among these findings, so that the user sees all in one run. */
    public static BoundBuilding bind(
            Definition definition,
            Catalogue catalogue,
            Horizon horizon,
            SeriesSource series,
            State state,
            Findings findings)
            throws InputException {
        return new Binder(definition, horizon, series, state, findings).building(catalogue);
    }

    private BoundBuilding building(Catalogue catalogue) throws InputException {
        definition.warnings().forEach(findings::warning);
        Place root = definition.situation().place();
        if (!ModelSize.fits(root, definition.components().size(), horizon, findings)) {
            throw findings.failure();
        }
        List<Device<?, ?>> devices = new ArrayList<>();
        Set<String> strangers = new TreeSet<>(state.components().keySet());
        for (Definition.Component component : definition.components()) {
            strangers.remove(component.id());
            ComponentKind<?, ?> kind = catalogue.kinds().get(component.element());
            if (kind == null) {
                findings.error(
                        component.configuration().place(),
                        "no installed bundle offers it." + ParameterBuilder.OTHER_BUNDLE);
            } else {
                devices.add(kind.bind(component.id(), () -> device(kind, component)));
            }
        }
        strangers.forEach(id ->
                findings.error("The state is of a component " + Spelling.quote(id) + ", which the building lacks."));
        if (findings.errorCount() == 0) {
            parameters.review(definition.units());
        }
        if (findings.errorCount() > 0) {
            throw findings.failure();
        }

        return new BoundBuilding(
                definition.id(),
                horizon,
                0,
                definition.units(),
                definition.situation().emissionPrice(),
                devices,
                Optional.empty(),
                loader.files(),
                loader.summaries(),
                findings.warnings());
    }

    private <C, S> Device<C, S> device(ComponentKind<C, S> kind, Definition.Component component) {
        String id = component.id();
        Place situated = component.situation().place();
        if (!kind.rivals().isEmpty()) {
            findings.warning(
                    component.configuration().place(),
                    "the bundle " + kind.origin() + " is used for this element, ahead of "
                            + kind.rivals().stream().map(Object::toString).collect(Collectors.joining(" and ")) + ".");
        }
        int before = findings.errorCount();
        Element<C, S> types = kind.element();
        C config = parameters.build(id, true, component.configuration(), types.configuration(), definition.units());
        Units units = definition.situation().units();
        S situation = parameters.build(id, false, component.situation(), types.situation(), units);
        Device<C, S> device = new Device<>(id, kind, config, situation);
        try {
            state.values(id)
                    .forEach((name, value) -> device.state(horizon).setChecked(name, value, definition.units()));
        } catch (IllegalArgumentException e) {
            findings.error(situated, String.valueOf(e.getMessage()));
        }
        if (findings.errorCount() == before && !findings.isFaulty(id)) {
            device.review(new PlacedReview(situated));
        }
        return device;
    }

    private final class PlacedReview implements Review {
        private final Place fallback;

        PlacedReview(Place fallback) {
            this.fallback = fallback;
        }

        @Override
        public Horizon horizon() {
            return horizon;
        }

        @Override
        public void error(Object where, String message) {
            findings.error(parameters.placeOf(where).orElse(fallback), message);
        }

        @Override
        public void warning(Object where, String message) {
            findings.warning(parameters.placeOf(where).orElse(fallback), message);
        }

        @Override
        public String format(double value, Quantity quantity) {
            return quantity == Quantity.TIME
                    ? horizon.describe(value)
                    : definition.units().format(value, quantity);
        }
    }
}
