/** From two documents to a building. */
@NullMarked
package org.fahrplan.documents;

import org.jspecify.annotations.NullMarked;
