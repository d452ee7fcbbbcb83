/** Results as JSON, the same in every front end. */
@NullMarked
package org.fahrplan.export.json;

import org.jspecify.annotations.NullMarked;
