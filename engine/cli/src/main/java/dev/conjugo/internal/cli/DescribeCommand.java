package dev.conjugo.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "describe",
        customSynopsis = "conjugo describe NAME [OPTIONS]",
        description = "Show the formula, parameters, notes and source of a method, problem or other part.",
        footer = {"%nExample:", "  conjugo describe hz", "%nManual: docs/methods.md and docs/problems.md"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class DescribeCommand implements Callable<Integer> {
    @ParentCommand
    private ConjugoCommand conjugo;

    @Parameters(
            paramLabel = "NAME",
            description = "A name from 'conjugo list', or a SIF file. If parts of several kinds share the name, all"
                    + " are shown. KIND:NAME, as in problem:wolfe, picks one.")
    private String name;

    @Override
    public Integer call() {
        Registry registry = conjugo.installation().registryWithWarnings();
        List<Topic> topics = Topic.all(registry);
        List<Topic> found =
                topics.stream().filter(topic -> topic.isCalled(name)).toList();
        Optional<Topic> printed = found.isEmpty() ? byPrintedName(registry, topics) : Optional.empty();
        boolean isOnlyMeaning = found.isEmpty();
        found = Stream.concat(found.stream(), printed.or(() -> written(registry, isOnlyMeaning)).stream())
                .toList();
        if (found.isEmpty()) {
            Stream<String> valid = name.contains(":")
                    ? topics.stream().map(Topic::qualifiedName)
                    : topics.stream().flatMap(Topic::names);
            throw new InputException(
                    registry.unknown("name", name, valid.distinct().toList()));
        }
        PrintWriter out = conjugo.out();
        if (found.size() > 1) {
            out.println("'" + name + "' has " + found.size() + " meanings: "
                    + found.stream().map(Topic::qualifiedName).collect(joining(", ")));
        }
        for (Topic topic : found) {
            out.print(found.size() > 1 ? System.lineSeparator() : "");
            out.println(topic.qualifiedName() + "  " + Table.printable(topic.summary()));
            Description description = new Description();
            topic.details().accept(description);
            description.print(out);
        }
        return Main.DONE;
    }

    private Optional<Topic> byPrintedName(Registry registry, List<Topic> topics) {
        Node text = new Node.Scalar(Place.argument("NAME"), name);
        return new PartReader(registry)
                .asMap(Kind.PROBLEM, text)
                .find("name")
                .map(realName -> Kind.PROBLEM.key() + ":" + realName.text("the name"))
                .flatMap(qualified -> topics.stream()
                        .filter(topic -> topic.isCalled(qualified))
                        .findFirst());
    }

    /** A problem that the text stands for without being its name, such as a file. */
    private Optional<Topic> written(Registry registry, boolean isOnlyMeaning) {
        PartReader parts = new PartReader(registry);
        Place place = Place.argument("NAME");
        Node node = YamlReader.readArgument(name, place);
        if (!isOnlyMeaning) {
            Optional<Part<?>> other = parts.recognising(Kind.PROBLEM, name).stream()
                    .findFirst()
                    .filter(part -> !name.equals(Names.fold(name)));
            node = other.<Node>map(part -> new Node.Scalar(place, part.name() + ":" + name))
                    .orElse(node);
        }
        if (node instanceof Node.Scalar && parts.asShorthand(Kind.PROBLEM, node).isEmpty()) {
            return Optional.empty();
        }
        ConfiguredPart configured = parts.read(Kind.PROBLEM, node);
        List<Problem> problems = configured.create(ProblemSet.class).instance().problems();
        String own = problems.size() == 1 ? problems.get(0).name().orElse(name) : name;
        return Optional.of(new Topic(
                configured.name(),
                own.replaceFirst("^" + Pattern.quote(configured.name()) + ":", ""),
                List.of(),
                configured.installed().part().summary(),
                page -> page.add(problems, configured.installed().origin())));
    }
}
