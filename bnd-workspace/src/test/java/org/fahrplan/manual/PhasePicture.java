package org.fahrplan.manual;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.Schedules;

/** Draws a fuel cell's day as SVG: its phases as bands, heat above the axis, and the electricity that it draws below. */
final class PhasePicture {
    private static final int LEFT = 56;
    private static final int WIDTH = 816;
    private static final int TOP = 44;
    private static final int AXIS = 260;
    private static final int BOTTOM = 320;
    private static final int PER_KW = 100;
    private static final int SHUT_DOWN = 5;
    private static final List<String> NAMES =
            List.of("off", "warm-up", "cold warm-up", "start-up", "production", "shut-down");
    private static final List<String> COLOURS =
            List.of("#ffffff", "#fdf0c8", "#dcebfa", "#fdf0c8", "#e3f2df", "#e9e4f2");
    private static final String HEAT = "#c2491d";
    private static final String DRAW = "#1f5fa8";

    private final StringBuilder svg = new StringBuilder();
    private final Horizon horizon;
    private final double[] phase;
    private final double[] heat;
    private final double[] draw;

    private PhasePicture(Schedule schedule, String id) {
        horizon = schedule.horizon();
        phase = Schedules.values(schedule, id, "phase");
        heat = Schedules.values(schedule, id, "thermalOutputPower");
        draw = Schedules.values(schedule, id, "electricInputPower");
    }

    /** The picture of a schedule that begins at midnight, with the fuel cell in stand-by. */
    static String of(Schedule schedule, String id) {
        return new PhasePicture(schedule, id).draw();
    }

    private String draw() {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 900 376' font-family='sans-serif' font-size='13'>");
        add("<title>The phases of a fuel cell's run</title>");
        add("<rect width='900' height='376' fill='#ffffff'/>");
        bands();
        scales();
        bars(heat, PER_KW, HEAT);
        bars(draw, -PER_KW, DRAW);
        add("<text x='%d' y='366' fill='%s'>■ heat given</text>", LEFT, HEAT);
        add("<text x='%d' y='366' fill='%s'>■ electricity drawn</text>", LEFT + 110, DRAW);
        add("</svg>");
        return svg.toString();
    }

    private int band(int t) {
        return phase[t] == 0 && draw[t] > draw[0] + 1e-6 ? SHUT_DOWN : (int) Math.round(phase[t]);
    }

    private void bands() {
        int from = 0;
        int count = 0;
        for (int t = 1; t <= horizon.units(); t++) {
            if (t == horizon.units() || band(t) != band(from)) {
                add(
                        "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
                        left(from), TOP, left(t) - left(from), BOTTOM - TOP, COLOURS.get(band(from)));
                // Narrow bands lie side by side, so their names take turns on two lines.
                label((left(from) + left(t)) / 2, TOP - 8 - 16 * (count++ % 2), "middle", NAMES.get(band(from)));
                from = t;
            }
        }
    }

    private void scales() {
        for (int y = AXIS + PER_KW / 2; y >= TOP; y -= PER_KW / 2) {
            add("<path d='M%d %dh%d' stroke='%s'/>", LEFT, y, WIDTH, y == AXIS ? "#333333" : "#cccccc");
            label(LEFT - 6, y + 4, "end", Math.abs(AXIS - y) / (double) PER_KW + " kW");
        }
        for (int hour = 0; hour <= horizon.units() * horizon.hoursPerUnit(); hour += 3) {
            label(left(horizon.floor(hour)), BOTTOM + 18, "middle", hour + ":00");
        }
    }

    private void bars(double[] powers, int perKw, String colour) {
        StringJoiner path = new StringJoiner("");
        for (int t = 0; t < powers.length; t++) {
            // The small addend keeps a solver's rounding from tipping a half pixel either way.
            long height = Math.round(powers[t] * perKw + 0.01);
            if (height != 0) {
                path.add("M" + (left(t) + 1) + " " + AXIS + "v" + -height + "H" + (left(t + 1) - 1) + "V" + AXIS + "z");
            }
        }
        add("<path d='%s' fill='%s'/>", path, colour);
    }

    private int left(int unit) {
        return LEFT + WIDTH * unit / horizon.units();
    }

    private void label(int x, int y, String anchor, String text) {
        add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, text);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
