package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual as the zip carries it: its commands, their output and its links. -Dmanual.page=REGEX picks pages. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    /** Elsewhere the last digits differ, and counts with them, so only the exit codes are compared. */
    private static final boolean OUTPUT_WAS_MADE_HERE =
            Runtime.version().feature() == 17 && System.getProperty("os.arch").equals("amd64");

    private static final int NOT_FOUND = 127;

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Checkout.unpack(folder);
    }

    static Stream<String> pages() {
        return Stream.concat(
                        Stream.of("README.md"),
                        Stream.of(home.resolve("docs").toFile().list((parent, name) -> name.endsWith(".md")))
                                .sorted()
                                .map(name -> "docs/" + name))
                .filter(Pattern.compile(System.getProperty("manual.page", "")).asPredicate());
    }

    private static String text(String page) throws IOException {
        return Files.readString(home.resolve(page));
    }

    private static String prose(String markdown) {
        return markdown.replaceAll("(?ms)^```.*?^```$", "");
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsPrintWhatItShows(String page) throws Exception {
        Transcript transcript = new Transcript(text(page), Files.createTempDirectory(folder, "logs"));
        Path top = Files.createTempDirectory(folder, "top");
        Cli.program(
                        top,
                        "cp",
                        "-R",
                        home.resolve("config").toString(),
                        home.resolve("docs").toString(),
                        ".")
                .run()
                .succeeded();
        for (String shared : List.of("bin", "lib", "plugins")) {
            Files.createSymbolicLink(top.resolve(shared), home.resolve(shared));
        }
        Cli shell = Cli.program(top, "sh");
        shell.environment.put(
                "PATH",
                String.join(
                        File.pathSeparator,
                        home.resolve("bin").toString(),
                        System.getProperty("java.home") + "/bin",
                        System.getenv("PATH")));
        shell.environment.put("JAVA_OPTS", Cli.QUICK_JIT);
        shell.environment.put("MAVEN_OPTS", Cli.MAVEN_OPTIONS);
        shell.run(transcript.writeScript().toString()).succeeded();

        SoftAssertions softly = new SoftAssertions();
        List<Transcript.Command> commands = transcript.commands();
        boolean lacksTex = false;
        for (int i = 0; i < commands.size(); i++) {
            Transcript.Command command = commands.get(i);
            if (command.line().contains("pdflatex") && command.exit() == NOT_FOUND) {
                lacksTex = true;
                continue;
            }
            String account = page + ": $ " + command.line() + "\nprinted\n" + command.output();
            if (i + 1 == commands.size() || !commands.get(i + 1).line().equals("echo $?")) {
                softly.assertThat(command.exit()).as("%s", account).isZero();
            }
            if (OUTPUT_WAS_MADE_HERE || command.line().equals("echo $?")) {
                softly.assertThat(Transcript.agrees(command.shown(), command.output()))
                        .as("%s\nand the page shows\n%s", account, command.shown())
                        .isTrue();
            }
        }
        softly.assertAll();
        assumeFalse(lacksTex, "pdflatex is not installed, so its command was left out");
    }

    /** The README's first two commands need a clone. {@link NewUserIT} runs the one, and the other runs these tests. */
    @Test
    void everyCommandOfTheReadmeAndTheTutorialsIsInATranscript() throws IOException {
        for (String page :
                List.of("README.md", "docs/tutorial-new-beta.md", "docs/tutorial-fit.md", "docs/tutorial-plugin.md")) {
            String text = text(page).replaceFirst(page.equals("README.md") ? "```sh\n.*\nmvn verify.*\n```" : "^", "");
            assertThat(found("(?m)^```(\\S+)", text))
                    .as(page)
                    .contains("console")
                    .doesNotContain("sh", "bash", "shell");
            assertThat(found("`((?:\\./|bin/)?(?:conjugo|mvn|java) [^`]+)`", prose(text)))
                    .as(page)
                    .isEmpty();
        }
    }

    @Test
    void everyLinkLeadsToAFileOfTheZipAndToAHeadingInIt() throws IOException {
        List<String> broken = new ArrayList<>();
        for (String page : pages().toList()) {
            String withoutCode = prose(text(page)).replaceAll("(?m)^    .*|`[^`\n]*`", "");
            for (MatchResult link : Pattern.compile("(?:]\\(|src=\")(?!https?:)([^#)\"]*)#?([^)\"]*)")
                    .matcher(withoutCode)
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty()
                        ? home.resolve(page)
                        : home.resolve(page).resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (!link.group(2).isEmpty() && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + " → " + link.group(1) + "#" + link.group(2));
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", prose(Files.readString(page))).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(found("(?m)\\((docs/[^)#]+)\\)(?=.*\\|$)", text("README.md")))
                .containsAll(pages().filter(page -> page.startsWith("docs/")).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "f 1~n 2, true",
        "f …~n 2, true",
        "…~n 2, true",
        "f 1~…, true",
        "…~f 1~…~n 2~…, true",
        "f 1, false",
        "f 1~n 3, false",
        "…~2, false",
        "f …, false",
        "…~n 2~f 1~…, false"
    })
    void outputAgreesOnlyWhereThePageLeavesNothingOutUnmarked(String shown, boolean agrees) {
        assertThat(Transcript.agrees(shown.replace('~', '\n'), "f 1\nn 2\n")).isEqualTo(agrees);
    }
}
