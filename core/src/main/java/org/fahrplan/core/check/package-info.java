/** The replay of a finished schedule. */
@NullMarked
package org.fahrplan.core.check;

import org.jspecify.annotations.NullMarked;
