/** What a solver bundle implements. A solver sees a sparse matrix, never a building. */
@Export
@Version("1.0.0")
@NullMarked
package org.fahrplan.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
