package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

/** The examples under each command's {@code --help} work as they are printed. */
class HelpIT {
    private static final String FUNCTION = "conjugo() { \"$JAVA_HOME/bin/java\" " + Cli.QUICK_JIT
            + " -XX:+UseSerialGC -Dconjugo.home=. -jar \"$JAR\" \"$@\"; }; ";

    @Test
    void everyCommandHasExamplesThatRun(@TempDir Path home) throws Exception {
        // The top-level help comes first, as its study writes the folder that the example of 'report' reads.
        List<Command> commands = new ClassFileImporter()
                .importPackages("dev.conjugo.internal.cli").stream()
                        .filter(type -> type.isAnnotatedWith(Command.class))
                        .map(type -> type.reflect().getAnnotation(Command.class))
                        .sorted(Comparator.comparing(command -> !command.name().equals("conjugo")))
                        .toList();
        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command ->
                        assertThat(examples(command)).as(command.name()).isNotEmpty());

        Checkout.install(home);
        Files.copy(
                Path.of(Checkout.config("quickstart.yaml")),
                Files.createDirectory(home.resolve("config")).resolve("quickstart.yaml"));
        Cli shell = Cli.program(home, "sh", "-c");
        shell.environment.put("JAR", Checkout.JAR.toString());
        for (String example :
                commands.stream().flatMap(HelpIT::examples).distinct().toList()) {
            Cli.Result result = shell.run(FUNCTION + example);
            assertThat(result.exit()).as("%s%n%s", example, result).isZero();
        }
    }

    private static Stream<String> examples(Command command) {
        return Stream.of(command.footer()).filter(line -> line.startsWith("  conjugo "));
    }
}
