/** Conventional control, and the optimum beside it. */
@NullMarked
package org.fahrplan.operation.compare;

import org.jspecify.annotations.NullMarked;
