package org.fahrplan.testbed.components;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.Enumeration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plants that have a band and nothing else. */
class SwitchedPlantsTest {
    @ParameterizedTest
    @EnumSource
    void findTheCheapestOfAllSequences(RandomSwitchedPlant.Start start) throws InputException {
        Enumeration.compare(start, dice -> new RandomSwitchedPlant(dice, start));
    }
}
