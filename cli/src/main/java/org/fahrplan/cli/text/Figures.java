package org.fahrplan.cli.text;

import java.util.Locale;
import org.fahrplan.export.json.PlanSummary;

/** Numbers for people, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Two decimals, or more where those would hide a small amount. */
    public static String amount(double value) {
        double size = Math.abs(value);
        if (size < 5e-7) {
            return "0.00";
        }
        return String.format(Locale.ROOT, size >= 0.1 ? "%.2f" : size >= 0.001 ? "%.4f" : "%.6f", value);
    }

    public static String describeGap(double objective, double bound) {
        double gap = PlanSummary.gap(objective, bound);
        return Double.isFinite(gap) ? String.format(Locale.ROOT, "gap %.2f %%", 100 * gap) : "gap unknown";
    }
}
