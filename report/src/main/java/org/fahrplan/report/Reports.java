package org.fahrplan.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.building.replay.Ledger;

/** Replays each result, and puts what the replay booked into the page. */
public final class Reports {
    private Reports() {}

    /**
     * One HTML document that needs nothing else, and forbids itself the network.
     *
     * @throws InputException if a schedule is not one of its building
     */
    public static String page(Report report) throws InputException {
        List<List<Ledger>> ledgers = new ArrayList<>();
        for (Report.Result result : report.results()) {
            ledgers.add(Checker.ledgers(BoundBuilding.of(result.building()), result.schedule()));
        }
        try {
            return ReportHtml.around(PageData.of(report, ledgers));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
