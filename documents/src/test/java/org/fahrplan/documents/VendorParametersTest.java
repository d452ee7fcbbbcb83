package org.fahrplan.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;

/** What a vendor may declare, and the slips that would let a value be misread. */
class VendorParametersTest {

    static final class Quota {
        @XmlAttribute
        @Param(quantity = Quantity.NUMBER, doc = "In cubic metres.")
        double volume;

        @XmlAttribute
        @Param(quantity = Quantity.TIME, doc = "When it is due.")
        double due;
    }

    private record Pump() implements ComponentType<Plain, Quota> {
        @Override
        public Element<Plain, Quota> element() {
            return Element.of("WaterPump", "Only its parameters matter.", Plain.class, Quota.class);
        }

        @Override
        public void review(Plain pump, Quota now, Review review) {
            review.ordered(now, "the start", 0, "due", now.due, Quantity.TIME);
        }

        @Override
        public void model(Plain pump, Quota now, SubModel model) {}

        @Override
        public void replay(Plain pump, Quota now, Replay replay) {}
    }

    static final class Plain {}

    private static Scenario with(String attributes) {
        return Scenario.of(2, 1).with("<WaterPump id='p'/>", "<WaterPump id='p' " + attributes + "/>");
    }

    @Test
    void anAmountIsNotTakenForPerCent() throws InputException {
        assertThat(BundledReader.read(with("volume='80'"), new Pump()).warnings())
                .isEmpty();
    }

    @Test
    void timesAreToldAsTimes() {
        assertThatThrownBy(() -> BundledReader.read(with("due='2025-01-14T06:00:00'"), new Pump()))
                .hasMessageContaining("the start (00:00 on 2025-01-15) is after due (06:00 on 2025-01-14)");
    }

    @Test
    void aBuiltInCarrierHasNoSecondName() {
        assertThatThrownBy(() -> Carrier.named("electricity")).hasMessageContaining("Carrier.ELECTRICITY");
    }
}
