/** The planner service, and its hold on the plug-ins. */
@NullMarked
package org.fahrplan.core;

import org.jspecify.annotations.NullMarked;
