package org.fahrplan.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** The examples are valid by the schema that editors get, and have a schedule. */
class ExamplesTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Repository.ROOT.resolve("examples"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("situation.xml")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runs(Path folder) throws InputException, SAXException, IOException {
        Planner planner = Workbench.get().planner();
        Documents documents = new Documents(folder.resolve("configuration.xml"), folder.resolve("situation.xml"));
        String schema = planner.schema().values().iterator().next();
        Validator validator = SchemaFactory.newDefaultInstance()
                .newSchema(new StreamSource(new StringReader(schema)))
                .newValidator();
        validator.validate(new StreamSource(documents.configuration().toFile()));
        validator.validate(new StreamSource(documents.situation().toFile()));

        Plan plan = planner.plan(planner.read(documents), Options.DEFAULTS.withGap(0.01), Monitor.SILENT);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.warnings()).isEmpty();
    }
}
