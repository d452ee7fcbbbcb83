package org.fahrplan.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Ledger;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Report;
import org.fahrplan.api.plan.Reports;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Replays each result, and puts what the replay booked into the page. */
@Component
public final class ReportService implements Reports {
    private final Planner planner;

    /** Called by Declarative Services. */
    @Activate
    public ReportService(@Reference Planner planner) {
        this.planner = planner;
    }

    @Override
    public String page(Report report) throws InputException {
        List<List<Ledger>> ledgers = new ArrayList<>();
        for (Report.Result result : report.results()) {
            ledgers.add(planner.ledgers(result.building(), result.schedule()));
        }
        try {
            return Page.around(PageData.of(report, ledgers));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
