/** XML as a tree that remembers its lines. */
@NullMarked
package org.fahrplan.core.xml;

import org.jspecify.annotations.NullMarked;
