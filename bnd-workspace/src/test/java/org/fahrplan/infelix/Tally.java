package org.fahrplan.infelix;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.service.component.annotations.Component;

/** Prints the count that bnd's tester keeps to itself. The tester calls every listener that is a service. */
@Component(service = TestExecutionListener.class)
public final class Tally extends SummaryGeneratingListener {
    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        super.testPlanExecutionFinished(plan);
        TestExecutionSummary summary = getSummary();
        System.out.println("Inside Felix: " + summary.getTestsSucceededCount() + " passed, "
                + summary.getTotalFailureCount() + " failed");
    }
}
