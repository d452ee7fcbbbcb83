package org.fahrplan.fcchp;

import static org.fahrplan.api.component.Carrier.heat;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.POWER;

import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Switching;
import org.fahrplan.api.component.Trace;
import org.osgi.service.component.annotations.Component;

/** A fuel-cell CHP. A run is warm-up, start-up, and then at least one unit of production. */
@Component
public final class FuelCell implements ComponentType<CellConfig, CellSituation> {
    @Override
    public Element<CellConfig, CellSituation> element() {
        return Element.of(
                "FuelCellCHP",
                "A fuel cell that gives heat and electricity. It warms up for a time that depends on its pause, starts"
                        + " up along a curve, and then modulates slowly. Run times count all three phases.",
                CellConfig.class,
                CellSituation.class);
    }

    @Override
    public void review(CellConfig cell, CellSituation now, Review review) {
        CellReview.review(cell, now, review);
    }

    @Override
    public void model(CellConfig cell, CellSituation now, SubModel model) {
        new CellModel(cell, now, model).state();
    }

    @Override
    public void replay(CellConfig cell, CellSituation now, Replay replay) {
        CellReplay.replay(cell, now, replay);
    }

    @Override
    public void carryOver(CellConfig cell, CellSituation now, Trace past) {
        CellMachine machine = new CellMachine(cell, now, past.horizon());
        Series on = past.read(Switching.ON, NUMBER);
        for (int t = 0; t < past.horizon().units(); t++) {
            machine.step(on.at(t) > 0.5);
        }
        Switching.of(cell, now).carryOver(past);
        machine.save(now, past.last(heat(cell.circuit).output(), POWER));
    }
}
