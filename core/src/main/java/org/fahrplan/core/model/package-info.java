/** A building as a value, and guarded calls into its components. */
@NullMarked
package org.fahrplan.core.model;

import org.jspecify.annotations.NullMarked;
