package org.fahrplan.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its documents do what it says. */
class ManualTest {
    private static final Path DOCS = Repository.ROOT.resolve("docs");
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$");
    private static final Pattern RELATIVE_LINK = Pattern.compile("(?:]\\(|src=\")(?!\\w+:)([^)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    /** A fenced block. The word after its language names the file that it is, or that it changes. */
    private record Block(String language, String file, String text) {
        /** One side of a diff. */
        String without(String sign) {
            return text.lines()
                    .filter(line -> !line.startsWith(sign))
                    .map(line -> line.substring(1))
                    .collect(Collectors.joining("\n"));
        }
    }

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(DOCS);
                Stream<Path> examples = Files.walk(Repository.ROOT.resolve("examples"), 2)) {
            return Stream.concat(Stream.of(Repository.ROOT.resolve("README.md")), Stream.concat(docs, examples))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkResolves(Path page) throws IOException {
        Stream<String> links = RELATIVE_LINK.matcher(prose(page)).results().map(link -> link.group(1));
        assertThat(links).allSatisfy(link -> {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(anchors(target)).contains(parts[1]);
            }
        });
    }

    @Test
    void theTutorialShowsWhatItsDocumentsGive() throws IOException {
        int solved = 0;
        for (Block block : blocks("first-building.md")) {
            apply(block);
            if (block.text().contains("$ fahrplan solve ")) {
                assertThat(block.text()).contains(outcome());
                solved++;
            }
        }
        assertThat(solved).isEqualTo(5);
    }

    @Test
    void eachExampleOfTheFormatIsAcceptedAlone() throws IOException {
        assertThat(fragments()).isNotEmpty().allSatisfy(fragment -> {
            paste(List.of(fragment));
            assertThat(read().warnings()).isEmpty();
        });
    }

    @Test
    void theExamplesOfTheFormatHaveAScheduleTogether() throws IOException, InputException {
        paste(fragments());
        assertThat(plan(Options.DEFAULTS.withGap(0.05)).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theReferenceFollowsTheCode() throws IOException {
        assertThat(Files.readAllLines(Repository.ROOT.resolve("docs/reference.md")))
                .withFailMessage("The reference is out of date. Run: ./fahrplan schema --reference > docs/reference.md")
                .isEqualTo(Workbench.get().planner().reference().lines().toList());
    }

    private static String text(Path page) throws IOException {
        return String.join("\n", Files.readAllLines(page));
    }

    private static String prose(Path page) throws IOException {
        return FENCE.matcher(text(page)).replaceAll("");
    }

    /** As GitHub makes them of the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Block> blocks(String page) throws IOException {
        return FENCE.matcher(text(DOCS.resolve(page)))
                .results()
                .map(fence -> new Block(fence.group(1), fence.group(2), fence.group(3)))
                .toList();
    }

    private static List<Block> fragments() throws IOException {
        return blocks("format.md").stream()
                .filter(block -> block.language().equals("xml") && block.file().isEmpty())
                .toList();
    }

    private void apply(Block block) throws IOException {
        if (block.language().equals("diff")) {
            replace(block.file(), block.without("+"), block.without("-"));
        } else if (!block.file().isEmpty()) {
            Files.writeString(folder.resolve(block.file()), block.text());
        }
    }

    /** Writes the two documents of the format's page, with these components added. */
    private void paste(List<Block> fragments) throws IOException {
        for (Block block : blocks("format.md")) {
            apply(block);
        }
        for (Block fragment : fragments) {
            String[] halves = fragment.text().split("<!-- situation -->", 2);
            replace("configuration.xml", "</Building", halves[0] + "</Building");
            replace("situation.xml", "</Building", halves[1] + "</Building");
        }
    }

    private void replace(String name, String from, String to) throws IOException {
        Path file = folder.resolve(name);
        assertThat(file).content().containsOnlyOnce(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private Building read() throws InputException {
        return Workbench.get()
                .planner()
                .read(new Documents(folder.resolve("configuration.xml"), folder.resolve("situation.xml")));
    }

    private Plan plan(Options options) throws InputException {
        return Workbench.get().planner().plan(read(), options, Monitor.SILENT);
    }

    /** The cost, the explanation or the error, as {@code solve} prints it. */
    private String outcome() {
        try {
            Plan plan = plan(Options.DEFAULTS);
            Schedule schedule = plan.schedule();
            return schedule == null
                    ? "\n" + plan.explanation() + "\n"
                    : String.format(Locale.ROOT, "Cost      %.2f ct", schedule.objective());
        } catch (InputException refused) {
            return String.join("\n", refused.messages());
        }
    }
}
