package org.fahrplan.documents.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.fahrplan.api.component.Element;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;

class ReferenceTest {

    @Test
    void namesAllThatTheSchemaAllows() {
        List<Element<?, ?>> elements =
                Catalogue.of(BundledComponents.ALL, Guard.DEFAULT).elements();
        String reference = ReferenceWriter.write(elements);
        assertThat(Pattern.compile("<xs:(?:element|attribute) name=\"(\\w+)\"")
                        .matcher(String.join("", SchemaWriter.write(elements).values()))
                        .results()
                        .map(name -> name.group(1)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(reference).containsAnyOf(name + "`", "<" + name + ">", "## " + name));
        assertThat(reference).containsOnlyOnce("| `maxStarts` |");
    }
}
