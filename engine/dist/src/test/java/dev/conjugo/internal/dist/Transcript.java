package dev.conjugo.internal.dist;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The commands of a page of the manual, as one shell script. In a block marked {@code console}, a line that begins with "$ " is a
 * command, and the lines after it are its output. A block marked {@code file=NAME} is saved under that name.
 */
final class Transcript {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(.*?)\\n(.*?)^```$");
    private static final String GAP = "…";

    /** @param shown its output in the page, where "…" stands for any text, or alone for any lines */
    record Command(String line, String shown, Path log, Path exitCode) {
        String output() throws IOException {
            return Files.readString(log).replaceAll("\\e\\[[\\d;]*m", "");
        }

        int exit() throws IOException {
            return Integer.parseInt(Files.readString(exitCode).strip());
        }
    }

    private final List<Command> commands = new ArrayList<>();
    private final StringBuilder script = new StringBuilder("code=0\n");
    private final Path scratch;

    Transcript(String page, Path scratch) throws IOException {
        this.scratch = scratch;
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(1).contains(" file=")) {
                addFile(block.group(1).replaceFirst(".* file=", ""), block.group(2));
            } else if (block.group(1).equals("console")) {
                Stream.of(block.group(2).split("(?m)^\\$ ", -1)).skip(1).forEach(this::addCommand);
            }
        }
    }

    private void addFile(String name, String text) throws IOException {
        Path copy = Files.writeString(Files.createTempFile(scratch, "file", ""), text);
        script.append("mkdir -p \"$(dirname '%s')\" && cp '%s' '%s'\n".formatted(name, copy, name));
    }

    private void addCommand(String withOutput) {
        String[] parts = withOutput.split("\n", 2);
        Command command = new Command(
                parts[0],
                parts[1],
                scratch.resolve(commands.size() + ".log"),
                scratch.resolve(commands.size() + ".exit"));
        commands.add(command);
        // The first line restores $?, which a command may show.
        script.append("""
                (exit $code)
                { %s
                } >'%s' 2>&1 </dev/null
                code=$?
                echo $code >'%s'
                """.formatted(command.line, command.log, command.exitCode));
    }

    List<Command> commands() {
        return commands;
    }

    Path writeScript() throws IOException {
        return Files.writeString(scratch.resolve("page.sh"), script);
    }

    /** A command that is shown without output may print anything. */
    static boolean agrees(String shown, String output) {
        String form = shown.strip()
                .lines()
                .map(line -> line.strip().equals(GAP)
                        ? "(?s:.*?)^"
                        : Stream.of(line.stripTrailing().split(GAP, -1))
                                .map(Pattern::quote)
                                .collect(joining(".*", "", " *\n")))
                .collect(joining());
        // The last character gives a final gap the start of a line to end at.
        return shown.isBlank()
                || Pattern.compile(form + "\0", Pattern.MULTILINE)
                        .matcher(output.strip() + "\n\0")
                        .matches();
    }
}
