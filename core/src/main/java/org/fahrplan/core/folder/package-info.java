/** What the front ends tell of the plug-in folder. */
@NullMarked
package org.fahrplan.core.folder;

import org.jspecify.annotations.NullMarked;
