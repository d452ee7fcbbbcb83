package org.fahrplan.scip;

import java.util.Optional;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;

/** A way to call SCIP from Java. */
interface Binding {
    /** How a solve ended. */
    enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        INFEASIBLE_OR_UNBOUNDED,
        /** At a limit, the gap's included, or by an interrupt. */
        STOPPED
    }

    /** One SCIP instance, for one solve. One thread uses it; only {@link #interrupt} may come from another. */
    interface Instance extends AutoCloseable {
        /** Sets a parameter, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
        void set(String name, String value);

        void load(Problem problem);

        void suggest(double[] values);

        /** Solves, reporting to the search where the binding can. */
        Outcome solve(Search search);

        Optional<double[]> best();

        double bound();

        /** Safe at any time, even after closing, but lost if it comes before the solve. */
        void interrupt();

        @Override
        void close();
    }

    /** The binding's name, for operators. */
    String name();

    /** A silent instance with the default plug-ins, or a {@link SolverUnavailableException}. */
    Instance create();
}
