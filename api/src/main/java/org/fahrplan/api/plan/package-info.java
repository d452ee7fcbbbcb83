/** How front ends and applications plan, and the services that read and write files for them. Begin at Planner. */
@Export
@Version("1.0.0")
@NullMarked
package org.fahrplan.api.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
