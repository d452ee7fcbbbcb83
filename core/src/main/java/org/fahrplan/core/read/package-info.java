/** From two documents to a building. */
@NullMarked
package org.fahrplan.core.read;

import org.jspecify.annotations.NullMarked;
