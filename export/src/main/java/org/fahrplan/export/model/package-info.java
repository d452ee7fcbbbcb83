/** Writes models as MPS and LP files, for other solvers. */
@NullMarked
package org.fahrplan.export.model;

import org.jspecify.annotations.NullMarked;
