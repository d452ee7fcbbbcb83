package org.fahrplan.testbed.components;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rules that belong to no single component. */
class BalanceRulesTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }
}
