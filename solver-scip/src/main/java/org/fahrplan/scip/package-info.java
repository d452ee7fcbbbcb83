/** SCIP, the default solver, with its native libraries. */
@NullMarked
package org.fahrplan.scip;

import org.jspecify.annotations.NullMarked;
